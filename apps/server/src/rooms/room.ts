import {
  type Farewell,
  type JoinLink,
  type ModelError,
  type RoomSummary,
  type TeacherUpdate,
  teacherActionSchema,
} from '@bale/protocol'
import type { Changes, OpenedModel, Sandbox, Snapshot } from '@bale/sandbox'
import type { FastifyBaseLogger } from 'fastify'
import type { Settings } from '../settings.ts'
import { Classroom } from './classroom.ts'
import { Feed } from './feed.ts'
import { newSecret } from './secrets.ts'
import { sendAway, type StudentNamespace, type TeacherSocket, withReceipt } from './sockets.ts'

/** The lists of students and files are sent whole, so changes to them are gathered for this long. */
const LIST_DELAY_MS = 150
const MAX_UNSEEN_ERRORS = 10

export interface RoomOptions {
  code: string
  title: string
  sandbox: Sandbox
  model: OpenedModel
  students: StudentNamespace
  settings: Settings
  log: FastifyBaseLogger
  onClose(farewell: Farewell): void
}

/** One sandbox and its people. */
export class Room {
  readonly secret = newSecret()
  readonly summary: RoomSummary
  readonly sandbox: Sandbox
  readonly classroom: Classroom
  private readonly consoles = new Map<TeacherSocket, { feed: Feed; joinLinks: JoinLink[] }>()
  private unseenErrors: ModelError[] = []
  private readonly changedLists = new Set<'students' | 'files'>()
  private listTimer: NodeJS.Timeout | undefined
  private lastOccupied = Date.now()
  private closing: Farewell | null = null

  constructor(private readonly options: RoomOptions) {
    const { code, title, sandbox, model, settings, log } = options
    this.summary = { code, title, activity: model.clientWidgets.length > 0 }
    this.sandbox = sandbox
    this.classroom = new Classroom({
      sandbox,
      settings,
      namespace: options.students,
      activity: { code, title, widgets: model.clientWidgets, shapes: model.shapes },
      onRosterChange: () => this.listChanged('students'),
    })
    sandbox.folder.onChange = () => this.listChanged('files')
    sandbox.start({
      changes: (changes) => this.showChanges(changes),
      snapshot: (snapshot) => this.showSnapshot(snapshot),
      failed: (message, details) => {
        log.warn({ title, details }, message)
        this.close({ reason: 'model-failed', message })
      },
    })
  }

  /** How long nobody has been here. */
  emptyMinutes(): number {
    if (this.consoles.size > 0 || !this.classroom.isEmpty) this.lastOccupied = Date.now()
    return (Date.now() - this.lastOccupied) / 60_000
  }

  addConsole(socket: TeacherSocket, joinLinks: JoinLink[]): void {
    if (this.closing) return sendAway(socket, this.closing)
    const { sandbox } = this
    sandbox.send({ type: 'teacher-present', present: true })
    const feed = new Feed(socket.conn, {
      requestSnapshot: () => sandbox.send({ type: 'snapshot', teacher: true, seats: [] }),
    })
    this.consoles.set(socket, { feed, joinLinks })
    socket.on('action', (action, acknowledge) => withReceipt(acknowledge, () => this.act(action)))
    socket.on('disconnect', () => {
      feed.detach()
      this.consoles.delete(socket)
      this.lastOccupied = Date.now()
      sandbox.send({ type: 'teacher-present', present: this.consoles.size > 0 })
    })
  }

  close(farewell: Farewell): void {
    if (this.closing) return
    this.closing = farewell
    this.classroom.close(farewell)
    for (const socket of this.consoles.keys()) sendAway(socket, farewell)
    clearTimeout(this.listTimer)
    this.sandbox.close()
    this.options.onClose(farewell)
  }

  private act(unchecked: unknown): void {
    const action = teacherActionSchema.parse(unchecked)
    if (action.type === 'kick') this.classroom.kick(action.name)
    else this.sandbox.send(action)
  }

  private showChanges(changes: Changes): void {
    if (changes.teacher) this.tellConsoles(changes.teacher)
    this.classroom.showChanges(changes)
  }

  private tellConsoles(update: TeacherUpdate): void {
    const live = [...this.consoles].filter(([, { feed }]) => feed.isLive)
    for (const [socket] of live) socket.emit('update', update)
    if (live.length === 0 && update.errors) {
      this.unseenErrors = [...this.unseenErrors, ...update.errors].slice(-MAX_UNSEEN_ERRORS)
    }
  }

  private showSnapshot(snapshot: Snapshot): void {
    this.classroom.showSnapshot(snapshot)
    if (!snapshot.teacher) return
    const { code, title, model } = this.options
    for (const [socket, { feed, joinLinks }] of this.consoles) {
      if (!feed.takeSnapshot()) continue
      const lists = { students: this.classroom.roster(), files: this.sandbox.folder.list() }
      const errors = this.unseenErrors.splice(0)
      socket.emit('snapshot', { ...model, ...snapshot.teacher, ...lists, code, title, joinLinks, errors })
    }
  }

  private listChanged(list: 'students' | 'files'): void {
    if (list === 'students') this.lastOccupied = Date.now()
    if (this.changedLists.size === 0) this.listTimer = setTimeout(() => this.sendLists(), LIST_DELAY_MS)
    this.changedLists.add(list)
  }

  private sendLists(): void {
    const update: TeacherUpdate = {}
    if (this.changedLists.has('students')) update.students = this.classroom.roster()
    if (this.changedLists.has('files')) update.files = this.sandbox.folder.list()
    this.changedLists.clear()
    this.tellConsoles(update)
  }
}
