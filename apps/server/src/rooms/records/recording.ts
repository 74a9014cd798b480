import { RECORDED_FIELDS, type RecordedStep, type RecordingState, type TeacherUpdate } from '@bale/protocol'
import type { OpenedModel, Snapshot } from '@bale/sandbox'
import { type PieceReader, Tape, type TapeRecord } from './tape.ts'

/** A seek loads one segment and plays up to all of it. */
const LEAST_SEGMENT_LENGTH = 512 * 1024
/** So that keyframes take at most a quarter of a recording. */
const STEPS_PER_KEYFRAME_LENGTH = 3

export interface RecordingRecord {
  on: boolean
  full: boolean
  durationMs: number
  segmentStarts: number[]
  tape: TapeRecord
}

/** Keeps what a console would be sent, in the form that `parseSegment` reads. */
export class Recording {
  readonly tape: Tape
  onChange: () => void = () => {}
  on: boolean
  full: boolean
  durationMs: number
  segmentStarts: number[]
  /** On this machine's clock. Null until the first keyframe after a start, before which changes mean nothing. */
  private lastStepAt: number | null = null
  /** How much more text the segment takes before the next keyframe is due. */
  private lengthLeft = 0

  constructor(
    private readonly maxBytes: number,
    readPiece: PieceReader,
    record?: RecordingRecord,
  ) {
    this.tape = new Tape('recording', readPiece, record?.tape)
    this.on = record?.on ?? false
    this.full = record?.full ?? false
    this.durationMs = record?.durationMs ?? 0
    this.segmentStarts = record?.segmentStarts ?? []
  }

  get state(): RecordingState {
    return { on: this.on, seconds: Math.floor(this.durationMs / 1000), full: this.full }
  }

  get wantsKeyframe(): boolean {
    return this.on && this.lengthLeft <= 0
  }

  switch(on: boolean): void {
    if (on === this.on) return
    this.on = on && !this.full
    this.interrupt()
  }

  /** The changes to come do not follow from those so far. */
  interrupt(): void {
    this.lastStepAt = null
    this.lengthLeft = 0
    this.onChange()
  }

  erase(): void {
    this.tape.erase()
    this.full = false
    this.durationMs = 0
    this.segmentStarts = []
    this.interrupt()
  }

  addKeyframe({ widgets, shapes }: OpenedModel, screen: NonNullable<Snapshot['teacher']>): void {
    if (!this.wantsKeyframe) return
    const { frame, values, sliderBounds, pressed, ticks, output } = screen
    this.lengthLeft = Infinity
    this.tape.startSection()
    this.tape.append(JSON.stringify({ widgets, shapes }))
    const length = this.addStep({ frame, values, sliderBounds, pressed, ticks, output: { clear: true, text: output } })
    this.segmentStarts.push(this.durationMs)
    this.lengthLeft = Math.max(LEAST_SEGMENT_LENGTH, length * STEPS_PER_KEYFRAME_LENGTH)
  }

  addChanges(update: TeacherUpdate): void {
    if (!this.on || this.lastStepAt === null) return
    const kept = RECORDED_FIELDS.filter((field) => update[field] !== undefined)
    if (kept.length === 0) return
    this.lengthLeft -= this.addStep(Object.fromEntries(kept.map((field) => [field, update[field]])))
    if (this.wantsKeyframe) this.onChange()
  }

  /** Gives the length of the step's text. */
  private addStep(update: RecordedStep['update']): number {
    const time = Math.round(performance.now())
    const { seconds } = this.state
    this.durationMs += time - (this.lastStepAt ?? time)
    this.lastStepAt = time
    const line = JSON.stringify({ timeMs: this.durationMs, update } satisfies RecordedStep, writeBytes)
    this.tape.append(line)
    if (this.tape.bytes >= this.maxBytes) {
      this.full = true
      this.switch(false)
    }
    if (this.state.seconds !== seconds) this.onChange()
    return line.length
  }
}

/** Looks at the holder, since a `Buffer` has been turned into a list by the time that it gets here. */
function writeBytes(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key]
  return original instanceof Uint8Array ? { base64: Buffer.from(original).toString('base64') } : value
}
