import type { Logger, RoomNotices } from '@bale/protocol'
import type { Sandbox } from '@bale/sandbox'
import { RequestError } from '../../api-error.ts'
import type { Records } from './records.ts'

export interface RecorderOptions {
  records: Records
  sandbox: Sandbox
  /** The log's or the recording's figures have changed. */
  progressed(part: 'log' | 'recording'): void
  /** One of them has gone on or off, by the teacher's choice or at its size limit. */
  switched(): void
}

/** Has a room's sandbox send what its log and its recording need. */
export class Recorder {
  private notices: Omit<RoomNotices, 'inputPaused'>

  constructor(private readonly options: RecorderOptions) {
    const { log, recording } = options.records
    this.notices = { logged: log.isOn, recorded: recording.on }
    log.onChange = () => this.changed('log')
    recording.onChange = () => this.changed('recording')
  }

  /** What students are told. */
  get status(): Omit<RoomNotices, 'inputPaused'> {
    return this.notices
  }

  /** @throws RequestError */
  chooseLoggers(loggers: Logger[]): void {
    const { log } = this.options.records
    if (log.state.full && loggers.length > 0) throw new RequestError('too-large', 'This room’s log is full.')
    log.choose(loggers)
    this.sendLoggers()
  }

  /** @throws RequestError */
  record(on: boolean): void {
    const { recording } = this.options.records
    if (recording.full && on) throw new RequestError('too-large', 'The recording is full. Erase it to record again.')
    recording.switch(on)
  }

  /** For a process or a model that is new. */
  begin(): void {
    this.sendLoggers()
    this.options.records.recording.interrupt()
  }

  private sendLoggers(): void {
    this.options.sandbox.send({ type: 'log', loggers: this.options.records.log.state.loggers })
  }

  private changed(part: 'log' | 'recording'): void {
    const { records, sandbox } = this.options
    const { log, recording } = records
    this.options.progressed(part)
    if (log.isOn !== this.notices.logged || recording.on !== this.notices.recorded) {
      this.notices = { logged: log.isOn, recorded: recording.on }
      if (log.state.full) this.sendLoggers()
      this.options.switched()
    }
    if (part === 'recording' && recording.wantsKeyframe) sandbox.send({ type: 'snapshot', teacher: true, seats: [] })
  }
}
