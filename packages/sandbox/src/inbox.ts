import type { SandboxInput, SeatId } from './messages.ts'

/** Far above what a class sends between two polls; reached only while the model's process is stuck. */
const MAX_WAITING_MESSAGES = 20_000

/** The model reads these in its own time, so they do not cut its sleep short. */
const PATIENT_INPUTS = new Set<SandboxInput['type']>(['student-message', 'enter', 'exit', 'mouse'])

/** Inputs on their way to the child, which comes to fetch them. */
export class Inbox {
  private inputs: SandboxInput[] = []
  private snapshotSeats = new Set<SeatId>()
  private snapshotTeacher = false
  private urgent = false
  private wake: (() => void) | null = null

  /** Reports false if there is no room for a student's message. */
  add(input: SandboxInput): boolean {
    if (input.type === 'student-message' && this.inputs.length >= MAX_WAITING_MESSAGES) return false
    if (input.type === 'snapshot') {
      this.snapshotTeacher ||= input.teacher
      for (const seat of input.seats) this.snapshotSeats.add(seat)
    } else {
      if (input.type === 'mouse') this.dropLastMouseMove(input.down)
      this.inputs.push(input)
    }
    if (!PATIENT_INPUTS.has(input.type)) this.hurry()
    return true
  }

  hurry(): void {
    this.urgent = true
    this.wake?.()
  }

  async take(waitMs: number): Promise<SandboxInput[]> {
    if (waitMs > 0 && !this.urgent) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => {
        this.wake = resolve
        timer = setTimeout(resolve, Math.ceil(waitMs))
      })
      clearTimeout(timer)
      this.wake = null
    }
    const { inputs } = this
    // One snapshot serves everyone who has asked, however many join at once.
    if (this.snapshotTeacher || this.snapshotSeats.size > 0) {
      inputs.push({ type: 'snapshot', teacher: this.snapshotTeacher, seats: [...this.snapshotSeats] })
    }
    this.inputs = []
    this.snapshotSeats.clear()
    this.snapshotTeacher = this.urgent = false
    return inputs
  }

  private dropLastMouseMove(down: boolean): void {
    const last = this.inputs.at(-1)
    if (last?.type === 'mouse' && last.down === down) this.inputs.pop()
  }
}
