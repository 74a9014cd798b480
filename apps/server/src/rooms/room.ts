import { isSame } from '@bale/model'
import {
  type ConsoleState,
  type Farewell,
  type JoinLink,
  type RoomControls,
  type RoomSummary,
  teacherActionSchema,
} from '@bale/protocol'
import type { Changes, EditOutcome, OpenedModel, Sandbox, Snapshot } from '@bale/sandbox'
import type { FastifyBaseLogger } from 'fastify'
import { RequestError } from '../api-error.ts'
import { titleOf } from '../catalog/description.ts'
import type { Settings } from '../settings.ts'
import { Classroom } from './classroom.ts'
import { Consoles } from './consoles.ts'
import { startPractice } from './practice.ts'
import { RoomDraft } from './room-draft.ts'
import { newSecret } from './secrets.ts'
import { sendAway, type StudentNamespace, type TeacherSocket, withReceipt } from './sockets.ts'

/** The lists of students and files are sent whole, so changes to them are gathered for this long. */
const STATE_DELAY_MS = 150

/** The part of the console that the server decides. */
type RoomState = RoomControls & Pick<ConsoleState, 'students' | 'files'>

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
  readonly sandbox: Sandbox
  readonly classroom: Classroom
  readonly draft: RoomDraft
  private readonly consoles: Consoles
  private readonly stopPractice: () => void
  private model: OpenedModel
  private title: string
  private readonly changedState = new Set<keyof RoomState>()
  private stateTimer: NodeJS.Timeout | undefined
  private lastOccupied = Date.now()
  private closing: Farewell | null = null

  constructor(private readonly options: RoomOptions) {
    const { code, title, sandbox, settings, log } = options
    this.sandbox = sandbox
    this.model = options.model
    this.title = title
    this.draft = new RoomDraft(options.model.source, sandbox, (editing) => this.consoles.tell({ editing }))
    this.classroom = new Classroom({
      sandbox,
      settings,
      namespace: options.students,
      activity: () => ({
        code,
        title: this.title,
        widgets: this.model.clientWidgets,
        shapes: this.model.shapes,
        epoch: 0,
      }),
      notices: () => ({ inputPaused: this.classroom.inputPaused, logged: false, recorded: false }),
      onRosterChange: () => this.stateChanged('students'),
    })
    this.consoles = new Consoles({
      requestSnapshot: () => sandbox.send({ type: 'snapshot', teacher: true, seats: [] }),
      onChange: () => this.audienceChanged(),
    })
    this.stopPractice = startPractice({
      classroom: this.classroom,
      widgets: () => this.model.clientWidgets,
      world: () => this.sandbox.geometry,
      isWatched: () => this.consoles.areOpen || !this.classroom.isEmpty,
    })
    sandbox.folder.onChange = () => this.stateChanged('files')
    sandbox.start({
      changes: (changes) => this.showChanges(changes),
      snapshot: (snapshot) => this.showSnapshot(snapshot),
      edited: (outcome) => this.showEdit(outcome),
      failed: (message, details) => {
        log.warn({ title, details }, message)
        this.close({ reason: 'model-failed', message })
      },
    })
  }

  get summary(): RoomSummary {
    return { code: this.options.code, title: this.title, activity: this.model.clientWidgets.length > 0 }
  }

  /** How long nobody has been here. */
  emptyMinutes(): number {
    if (this.consoles.areOpen || !this.classroom.isEmpty) this.lastOccupied = Date.now()
    return (Date.now() - this.lastOccupied) / 60_000
  }

  addConsole(socket: TeacherSocket, joinLinks: JoinLink[]): void {
    if (this.closing) return sendAway(socket, this.closing)
    this.consoles.add(socket, joinLinks)
    socket.on('action', (action, acknowledge) => withReceipt(acknowledge, () => this.act(action)))
  }

  close(farewell: Farewell): void {
    if (this.closing) return
    this.closing = farewell
    this.classroom.freeAll(farewell)
    this.consoles.close(farewell)
    clearTimeout(this.stateTimer)
    this.stopPractice()
    this.draft.giveUp(farewell.message)
    this.sandbox.close()
    this.options.onClose(farewell)
  }

  private act(unchecked: unknown): void {
    const { classroom } = this
    const action = teacherActionSchema.parse(unchecked)
    switch (action.type) {
      case 'kick':
        return classroom.kick(action.name)
      case 'rename':
        return classroom.rename(action.name, action.to)
      case 'practice':
        return classroom.setPracticeCount(action.count)
      case 'reset-class':
        return classroom.freeAll({ reason: 'reset', message: 'The teacher has started over. Join again to take part.' })
      case 'lock':
        classroom.locked = action.locked
        return this.stateChanged('locked')
      case 'pause-input':
        classroom.inputPaused = action.paused
        classroom.screens.showNotices()
        return this.stateChanged('inputPaused')
      case 'log':
      case 'record':
        throw new RequestError('bad-request', 'This server cannot log or record.')
      default:
        this.sandbox.send(action)
    }
  }

  private audienceChanged(): void {
    this.lastOccupied = Date.now()
    this.sandbox.send({ type: 'teacher-present', present: this.consoles.areOpen })
  }

  private showChanges(changes: Changes): void {
    if (changes.teacher) this.consoles.tell(changes.teacher)
    this.classroom.showChanges(changes)
  }

  private showSnapshot(snapshot: Snapshot): void {
    this.classroom.screens.showSnapshot(snapshot)
    if (!snapshot.teacher) return
    const { source: _, ...model } = this.model
    const names = { code: this.options.code, title: this.title }
    this.consoles.showSnapshot({ ...model, ...snapshot.teacher, ...this.state(), ...names, editing: this.draft.status })
  }

  private showEdit(outcome: EditOutcome): void {
    this.draft.settle(outcome)
    if (!('model' in outcome)) return
    const { model, recompiled } = outcome
    const { source, info, widgets, clientWidgets } = model
    const isRenamed = source.fileName !== this.model.source.fileName
    const studentsSeeIt = recompiled || isRenamed || !isSame(clientWidgets, this.model.clientWidgets)
    if (isRenamed) this.title = titleOf(source.fileName)
    this.model = model
    if (recompiled) this.consoles.restart()
    else this.consoles.tell({ title: this.title, info, widgets, clientWidgets })
    if (studentsSeeIt) this.classroom.screens.restart()
  }

  private state(): RoomState {
    const { classroom } = this
    return {
      students: classroom.roster(),
      files: this.sandbox.folder.list(),
      locked: classroom.locked,
      inputPaused: classroom.inputPaused,
      log: { loggers: [], events: 0, full: false },
      recording: { on: false, seconds: 0, full: false },
      unsaved: false,
    }
  }

  private stateChanged(part: keyof RoomState): void {
    if (part === 'students') this.lastOccupied = Date.now()
    if (this.changedState.size === 0) this.stateTimer = setTimeout(() => this.sendState(), STATE_DELAY_MS)
    this.changedState.add(part)
  }

  private sendState(): void {
    const state = this.state()
    this.consoles.tell(Object.fromEntries([...this.changedState].map((part) => [part, state[part]])))
    this.changedState.clear()
  }
}
