const neverChanges = new Int32Array(new SharedArrayBuffer(4))

/** Blocks the thread. */
export function sleep(milliseconds: number): void {
  if (milliseconds > 0) Atomics.wait(neverChanges, 0, 0, milliseconds)
}
