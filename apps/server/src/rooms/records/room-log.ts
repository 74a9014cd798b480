import type { LogEvent, Logger, LogState } from '@bale/protocol'
import { type PieceReader, Tape, type TapeRecord } from './tape.ts'

const MAX_NAMES = 10_000

export interface LogRecord extends LogState {
  /** Every name that a student has had, in order of arrival, for the pseudonyms. */
  names: string[]
  tape: TapeRecord
}

/** What has been logged in one room. */
export class RoomLog {
  readonly tape: Tape
  readonly names: Set<string>
  onChange: () => void = () => {}
  private current: LogState

  constructor(
    private readonly maxBytes: number,
    readPiece: PieceReader,
    record?: LogRecord,
  ) {
    this.tape = new Tape('log', readPiece, record?.tape)
    this.names = new Set(record?.names)
    this.current = { loggers: record?.loggers ?? [], events: record?.events ?? 0, full: record?.full ?? false }
  }

  get state(): LogState {
    return { ...this.current }
  }

  get isOn(): boolean {
    return this.current.loggers.length > 0
  }

  choose(loggers: Logger[]): void {
    this.current.loggers = this.current.full ? [] : [...new Set(loggers)]
    this.onChange()
  }

  /** A name may be in a variable long after its student has left, so all are kept, even while logging is off. */
  noteName(name: string): void {
    if (this.names.size < MAX_NAMES) this.names.add(name)
  }

  addStudentEvent(event: Omit<LogEvent, 'timestamp' | 'logger'>): void {
    if (!this.current.loggers.includes('students')) return
    this.addLines([JSON.stringify({ timestamp: Date.now(), logger: 'students', ...event })])
  }

  addLines(lines: string[]): void {
    if (this.current.full) return
    for (const line of lines) this.tape.append(line)
    this.current.events += lines.length
    if (this.tape.bytes >= this.maxBytes) this.current = { ...this.current, loggers: [], full: true }
    this.onChange()
  }

  /** A batch at a time. */
  async *events(): AsyncGenerator<LogEvent[]> {
    for await (const text of this.tape.read(0)) {
      yield text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line) as LogEvent)
    }
  }
}
