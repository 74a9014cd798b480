const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/** Settles when the process is asked to stop. The same signal a second time ends it at once. */
export function stopSignal(): Promise<unknown> {
  return new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.once(signal, resolve)))
}
