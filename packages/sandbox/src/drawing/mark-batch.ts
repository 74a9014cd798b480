import { deserialize, serialize } from 'node:v8'
import type { DrawingMark } from '@bale/paint'

/** Marks, serialized, so that the parent can pass on a flood of them without reading it. */
export type MarkBatch = Uint8Array

const NUMBERS_PER_LINE = 7
const MAX_MARKS = 16_384

/** Plain pen lines are nearly all marks, so they travel as numbers. A number among `entries` is a run of them. */
interface PackedMarks {
  entries: (DrawingMark | number)[]
  lines: Float64Array
}

export class MarkBatchWriter {
  private entries: PackedMarks['entries'] = []
  private lines = new Float64Array(0)
  private used = 0
  private count = 0

  get isEmpty(): boolean {
    return this.count === 0
  }

  get isFull(): boolean {
    return this.count >= MAX_MARKS
  }

  add(mark: DrawingMark): void {
    this.count++
    if (mark.type !== 'line' || typeof mark.color !== 'number') return void this.entries.push(mark)
    if (this.lines.length === 0) this.lines = new Float64Array(MAX_MARKS * NUMBERS_PER_LINE)
    const { lines, entries } = this
    lines[this.used++] = mark.x1
    lines[this.used++] = mark.y1
    lines[this.used++] = mark.x2
    lines[this.used++] = mark.y2
    lines[this.used++] = mark.color
    lines[this.used++] = mark.width
    lines[this.used++] = mark.erase ? 1 : 0
    const run = entries.at(-1)
    if (typeof run === 'number') entries[entries.length - 1] = run + 1
    else entries.push(1)
  }

  take(): MarkBatch {
    const batch = serialize({ entries: this.entries, lines: this.lines.subarray(0, this.used) } satisfies PackedMarks)
    this.clear()
    return batch
  }

  clear(): void {
    this.entries = []
    this.used = this.count = 0
  }
}

export function readMarkBatch(batch: MarkBatch): DrawingMark[] {
  const { entries, lines } = deserialize(batch) as PackedMarks
  const marks: DrawingMark[] = []
  let at = 0
  for (const entry of entries) {
    if (typeof entry !== 'number') {
      marks.push(entry)
      continue
    }
    for (const end = Math.min(lines.length, at + entry * NUMBERS_PER_LINE); at < end; at += NUMBERS_PER_LINE) {
      const [x1, y1, x2, y2, color, width, erase] = lines.subarray(at, at + NUMBERS_PER_LINE)
      marks.push({ type: 'line', x1, y1, x2, y2, color, width, erase: erase === 1 })
    }
  }
  return marks
}
