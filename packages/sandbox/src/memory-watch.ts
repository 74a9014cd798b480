import { readFileSync } from 'node:fs'
import { MEGABYTE } from './limits.ts'

const CHECK_INTERVAL_MS = 100

/** The resident memory of a process, or 0 where the system has no `/proc` to tell it. */
export function residentBytes(pid: number | undefined): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0) * 1024
  } catch {
    return 0
  }
}

/** V8's heap limit does not count typed arrays, so the whole process is watched. Returns a way to stop. */
export function watchMemory(pid: number | undefined, limitMb: number, onExceeded: () => void): () => void {
  const timer = setInterval(() => {
    if (residentBytes(pid) > limitMb * MEGABYTE) onExceeded()
  }, CHECK_INTERVAL_MS).unref()
  return () => clearInterval(timer)
}
