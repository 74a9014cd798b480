import { MEGABYTE } from '@bale/sandbox'
import type { Settings } from '../../settings.ts'
import { Recording, type RecordingRecord } from './recording.ts'
import { type LogRecord, RoomLog } from './room-log.ts'
import type { PieceReader } from './tape.ts'

export interface SavedRecords {
  log: LogRecord
  recording: RecordingRecord
}

/** A room's log and its recording, which outlast the room. */
export class Records {
  readonly log: RoomLog
  readonly recording: Recording

  constructor(settings: Settings, readPiece: PieceReader, saved?: SavedRecords) {
    this.log = new RoomLog(settings.maxLogMb * MEGABYTE, readPiece, saved?.log)
    this.recording = new Recording(settings.maxRecordingMb * MEGABYTE, readPiece, saved?.recording)
  }

  get contents(): { hasLog: boolean; hasRecording: boolean } {
    return { hasLog: !this.log.tape.isEmpty, hasRecording: !this.recording.tape.isEmpty }
  }

  get areEmpty(): boolean {
    return this.log.tape.isEmpty && this.recording.tape.isEmpty
  }

  save(): { record: SavedRecords; pieces: [string, Uint8Array | null][] } {
    const { log, recording } = this
    const [logTape, recordingTape] = [log.tape.save(), recording.tape.save()]
    const { on, full, durationMs, segmentStarts } = recording
    return {
      record: {
        log: { ...log.state, names: [...log.names], tape: logTape.record },
        recording: { on, full, durationMs, segmentStarts: [...segmentStarts], tape: recordingTape.record },
      },
      pieces: [...logTape.pieces, ...recordingTape.pieces],
    }
  }

  release(saved: ReadonlyMap<string, Uint8Array | null>): void {
    this.log.tape.release(saved)
    this.recording.tape.release(saved)
  }
}
