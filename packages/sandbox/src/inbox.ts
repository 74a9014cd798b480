import type { SandboxInput, SeatId } from './messages.ts'

/** Far above what a class sends between two polls; reached only while the model's process is stuck. */
const MAX_WAITING_MESSAGES = 20_000

/** Each snapshot costs the whole class a frame, however few have asked for it. */
const STUDENT_SNAPSHOT_INTERVAL_MS = 100

/** The model reads these in its own time, so they do not cut its sleep short. */
const PATIENT_INPUTS = new Set<SandboxInput['type']>(['student-message', 'enter', 'exit', 'mouse'])

/** Inputs on their way to the child, which comes to fetch them. */
export class Inbox {
  private inputs: SandboxInput[] = []
  private snapshotSeats = new Set<SeatId>()
  private snapshotTeacher = false
  private snapshotsRestUntil = 0
  private snapshotTimer: NodeJS.Timeout | undefined
  private isSnapshotDue = false
  private urgent = false
  private wake: (() => void) | null = null

  /** Reports false if there is no room for a student's message. */
  add(input: SandboxInput): boolean {
    if (input.type === 'student-message' && this.inputs.length >= MAX_WAITING_MESSAGES) return false
    if (input.type === 'snapshot') {
      this.wantSnapshot(input.teacher, input.seats)
      return true
    }
    if (input.type === 'mouse') this.dropLastMouseMove(input.down)
    this.inputs.push(input)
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
    if (this.isSnapshotDue) inputs.push(this.takeSnapshotRequest())
    this.inputs = []
    this.urgent = false
    return inputs
  }

  private wantSnapshot(teacher: boolean, seats: SeatId[]): void {
    this.snapshotTeacher ||= teacher
    for (const seat of seats) this.snapshotSeats.add(seat)
    const fallDue = (): void => {
      this.isSnapshotDue = true
      this.hurry()
    }
    const restMs = this.snapshotsRestUntil - performance.now()
    if (teacher || restMs <= 0) fallDue()
    else this.snapshotTimer ??= setTimeout(fallDue, restMs).unref()
  }

  /** One snapshot serves everyone who has asked, however many join at once. */
  private takeSnapshotRequest(): SandboxInput {
    const request: SandboxInput = { type: 'snapshot', teacher: this.snapshotTeacher, seats: [...this.snapshotSeats] }
    if (this.snapshotSeats.size > 0) this.snapshotsRestUntil = performance.now() + STUDENT_SNAPSHOT_INTERVAL_MS
    clearTimeout(this.snapshotTimer)
    this.snapshotTimer = undefined
    this.snapshotSeats.clear()
    this.snapshotTeacher = this.isSnapshotDue = false
    return request
  }

  private dropLastMouseMove(down: boolean): void {
    const last = this.inputs.at(-1)
    if (last?.type === 'mouse' && last.down === down) this.inputs.pop()
  }
}
