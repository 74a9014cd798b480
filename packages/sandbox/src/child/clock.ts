import { performance } from 'node:perf_hooks'

const neverSignalled = new Int32Array(new SharedArrayBuffer(4))

export function now(): number {
  return performance.now()
}

/** Sleeps without a word to the parent. */
export function nap(milliseconds: number): void {
  if (milliseconds > 0) Atomics.wait(neverSignalled, 0, 0, milliseconds)
}
