import type { ConsoleState, RoomControls } from '@bale/protocol'
import type { Room } from './room.ts'

/** The lists of students and files are sent whole, so changes are gathered for this long. */
const DELAY_MS = 150

/** The part of the console that the server decides. */
type Status = RoomControls & Pick<ConsoleState, 'students' | 'files'>
type Readers = { [Part in keyof Status]: () => Status[Part] }

/** Tells the consoles of changes to the room, a few at a time. */
export class RoomStatus {
  private readonly readers: Readers
  private readonly changedParts = new Set<keyof Status>()

  constructor(private readonly room: Room) {
    const { classroom, records, sandbox, keeper } = room
    sandbox.folder.onChange = () => this.changed('files')
    this.readers = {
      students: () => classroom.roster(),
      files: () => sandbox.folder.list(),
      locked: () => classroom.locked,
      inputPaused: () => classroom.inputPaused,
      log: () => records.log.state,
      recording: () => records.recording.state,
      unsaved: () => keeper.isFailing,
    }
  }

  whole(): Status {
    return this.read(Object.keys(this.readers) as (keyof Status)[]) as Status
  }

  changed(part: keyof Status): void {
    if (this.changedParts.size === 0) setTimeout(() => this.tell(), DELAY_MS).unref()
    this.changedParts.add(part)
  }

  private tell(): void {
    this.room.consoles.tell(this.read([...this.changedParts]))
    this.changedParts.clear()
  }

  private read(parts: (keyof Status)[]): Partial<Status> {
    return Object.fromEntries(parts.map((part) => [part, this.readers[part]()]))
  }
}
