import type { SeatInput } from './messages.ts'

/** A message weighs 1, and 1 more per 100 characters. Reached only while no checkpoint can be taken. */
const MAX_WEIGHT = 30_000

/** What students have done since the last checkpoint, to be played again after it. */
export class Journal {
  private entries: { serial: number; input: SeatInput }[] = []
  private count = 0
  private weight = 0

  get inputs(): SeatInput[] {
    return this.entries.map(({ input }) => input)
  }

  /** Call it for every input that the process is sent. Comings and goings are always kept. */
  add(input: SeatInput): void {
    const serial = ++this.count
    if (input.type === 'student-message' && this.weight >= MAX_WEIGHT) return
    this.weight += weightOf(input)
    this.entries.push({ serial, input })
  }

  /** A checkpoint holds the effects of the first `count` inputs. */
  forgetFirst(count: number): void {
    this.entries = this.entries.filter(({ serial }) => serial > count)
    this.weight = this.entries.reduce((sum, { input }) => sum + weightOf(input), 0)
  }
}

export function isText(input: SeatInput): input is SeatInput & { value: string } {
  return input.type === 'student-message' && typeof input.value === 'string'
}

function weightOf(input: SeatInput): number {
  return isText(input) ? 1 + input.value.length / 100 : 1
}
