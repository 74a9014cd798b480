import type { ConsoleState, RoomControls, TeacherUpdate } from '@bale/protocol'

/** The lists of students and files are sent whole, so changes are gathered for this long. */
const DELAY_MS = 150

/** The part of the console that the server decides. */
type Status = RoomControls & Pick<ConsoleState, 'students' | 'files'>
type Readers = { [Part in keyof Status]: () => Status[Part] }

/** Tells the consoles of changes to the room, a few at a time. */
export class RoomStatus {
  private readonly changedParts = new Set<keyof Status>()
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly readers: Readers,
    private readonly tell: (update: TeacherUpdate) => void,
  ) {}

  whole(): Status {
    return this.read(Object.keys(this.readers) as (keyof Status)[]) as Status
  }

  changed(part: keyof Status): void {
    this.changedParts.add(part)
    this.timer ??= setTimeout(() => {
      this.tell(this.read([...this.changedParts]))
      this.changedParts.clear()
      this.timer = undefined
    }, DELAY_MS).unref()
  }

  private read(parts: (keyof Status)[]): Partial<Status> {
    return Object.fromEntries(parts.map((part) => [part, this.readers[part]()]))
  }
}
