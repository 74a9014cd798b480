import { raise } from './errors.ts'

/** Sizes past which a request is refused at once, rather than left to exhaust the memory. */
export const limits = {
  patches: 25_000_000,
  turtlesAtOnce: 25_000_000,
  pixels: 25_000_000,
  listLength: 100_000_000,
  /** Characters of the output widget that exports are sure to hold: the latest ones. */
  outputLength: 10_000_000,
  /** Frames kept in a stack trace. */
  stackFrames: 500,
  /** How deep a command procedure may go by calling itself as its last act. */
  tailCalls: 1_000_000,
} as const

export function requireWithinLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return
  raise(`That would make ${count.toLocaleString('en-US')} ${what}, and the limit is ${limit.toLocaleString('en-US')}.`)
}
