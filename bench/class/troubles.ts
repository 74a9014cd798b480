import type { Student } from './student.ts'

/** Each starts one student misbehaving, and gives what stops it. */
export const TROUBLES: Record<string, (student: Student) => () => void> = {
  /** Reads nothing, and goes on pressing. */
  stalled(student) {
    student.wire.stall()
    return every(500, () => student.press())
  },
  /** Drops and takes the seat back, each time for a whole snapshot. */
  reconnecting: (student) => every(1000, () => student.reconnect()),
  /** 1,000 presses a second, and comes back when cut. */
  flooding: (student) => every(100, () => student.flood(100)),
}

function every(intervalMs: number, act: () => void): () => void {
  let timer = setTimeout(function repeat() {
    act()
    timer = setTimeout(repeat, intervalMs)
  }, Math.random() * intervalMs)
  return () => clearTimeout(timer)
}
