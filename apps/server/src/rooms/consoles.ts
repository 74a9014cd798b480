import type { Farewell, JoinLink, ModelError, TeacherSnapshot, TeacherUpdate } from '@bale/protocol'
import { Feed } from './feed.ts'
import { drop, sendAway, type TeacherSocket } from './sockets.ts'

const MAX_UNSEEN_ERRORS = 10

export interface ConsolesOptions {
  requestSnapshot(): void
  /** A console has opened or closed. */
  onChange(): void
}

/** A room's open consoles. A teacher may have several, or none. */
export class Consoles {
  private readonly open = new Map<TeacherSocket, { feed: Feed; joinLinks: JoinLink[] }>()
  private unseenErrors: ModelError[] = []

  constructor(private readonly options: ConsolesOptions) {}

  get areOpen(): boolean {
    return this.open.size > 0
  }

  add(socket: TeacherSocket, joinLinks: JoinLink[]): void {
    const feed = new Feed(socket.conn, this.options)
    this.open.set(socket, { feed, joinLinks })
    this.options.onChange()
    socket.on('disconnect', () => {
      feed.detach()
      this.open.delete(socket)
      this.options.onChange()
    })
  }

  tell(update: TeacherUpdate): void {
    const live = [...this.open].filter(([, { feed }]) => feed.isLive)
    for (const [socket] of live) socket.emit('update', update)
    if (live.length === 0 && update.errors) {
      this.unseenErrors = [...this.unseenErrors, ...update.errors].slice(-MAX_UNSEEN_ERRORS)
    }
  }

  showSnapshot(snapshot: Omit<TeacherSnapshot, 'joinLinks' | 'errors'>): void {
    for (const [socket, { feed, joinLinks }] of this.open) {
      if (feed.takeSnapshot()) socket.emit('snapshot', { ...snapshot, joinLinks, errors: this.unseenErrors.splice(0) })
    }
  }

  /** Has each console start again from a snapshot. */
  restart(): void {
    for (const { feed } of this.open.values()) feed.restart()
  }

  suspend(): void {
    for (const socket of this.open.keys()) drop(socket)
  }

  close(farewell: Farewell): void {
    for (const socket of this.open.keys()) sendAway(socket, farewell)
  }
}
