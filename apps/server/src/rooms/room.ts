import { setTimeout as sleep } from 'node:timers/promises'
import { isSame } from '@bale/model'
import { type Farewell, type JoinLink, type RoomSummary, teacherActionSchema, type TeacherUpdate } from '@bale/protocol'
import type { RoomOrigin } from '@bale/protocol/api'
import type { Changes, EditOutcome, OpenedModel, Sandbox, Snapshot } from '@bale/sandbox'
import type { FastifyBaseLogger } from 'fastify'
import { titleOf } from '../catalog/description.ts'
import type { Loan } from '../catalog/lender.ts'
import { rootCause } from '../database/database.ts'
import type { Settings } from '../settings.ts'
import { Classroom } from './classroom.ts'
import { Consoles } from './consoles.ts'
import { DeviceRelay } from './device-relay.ts'
import { Keeper } from './keeping/keeper.ts'
import type { RoomHeader, RoomStore } from './keeping/room-store.ts'
import { FORMAT, partsOf, type SavedRoom } from './keeping/saved-room.ts'
import { startPractice } from './practice.ts'
import { Recorder } from './records/recorder.ts'
import type { Records } from './records/records.ts'
import { takeAction } from './room-actions.ts'
import { RoomDraft } from './room-draft.ts'
import { RoomStatus } from './room-status.ts'
import { drop, sendAway, type TeacherSocket, withReceipt } from './sockets.ts'

/** A stopping server waits this long for the running pass to end, and then keeps the checkpoint before it. */
const LAST_CHECKPOINT_MS = 2000

/** What a room is given when it is opened or taken up, and never changes. */
export type RoomIdentity = Pick<RoomHeader, 'code' | 'secret' | 'ownerId' | 'hostKey' | 'openedAt' | 'epoch'>

export interface RoomOptions {
  identity: RoomIdentity
  title: string
  origin: RoomOrigin | null
  loan: Loan | undefined
  sandbox: Sandbox
  model: OpenedModel
  records: Records
  /** For a room that has come back. */
  saved?: Pick<SavedRoom, 'classroom' | 'draft'>
  store: RoomStore
  settings: Settings
  log: FastifyBaseLogger
  onClose(farewell: Farewell): void
  /** This server has nothing more to save of the room: it has closed, or moved to another. */
  onDone(): void
}

/** One sandbox and its people. */
export class Room {
  readonly identity: RoomIdentity
  readonly sandbox: Sandbox
  readonly classroom: Classroom
  readonly draft: RoomDraft
  readonly records: Records
  readonly consoles: Consoles
  readonly keeper: Keeper
  readonly recorder: Recorder
  readonly status: RoomStatus
  /** The version in the Commons that the model came from, or was last saved as. */
  origin: RoomOrigin | null
  model: OpenedModel
  /** Hears what a console would, with none open. */
  onUpdate: (update: TeacherUpdate) => void = () => {}
  private readonly devices: DeviceRelay
  private readonly stopPractice: () => void
  private title: string
  private lastOccupied = Date.now()
  private afterCheckpoint: () => void = () => {}
  private farewell: Farewell | null = null
  private isSuspended = false

  constructor(private readonly options: RoomOptions) {
    const { sandbox, records, saved } = options
    this.identity = options.identity
    this.sandbox = sandbox
    this.records = records
    this.origin = options.origin
    this.model = options.model
    this.title = options.title
    this.draft = new RoomDraft(options.model.source, sandbox, (editing) => {
      this.consoles.tell({ editing })
      this.keeper.saveSoon()
    })
    if (saved) this.draft.draft = saved.draft
    this.consoles = new Consoles({
      requestSnapshot: () => sandbox.send({ type: 'snapshot', teacher: true, seats: [] }),
      onChange: () => this.audienceChanged(),
    })
    this.devices = new DeviceRelay(sandbox)
    this.classroom = this.makeClassroom()
    this.keeper = this.makeKeeper()
    this.status = new RoomStatus(this)
    this.recorder = new Recorder({
      records,
      sandbox,
      progressed: (part) => this.status.changed(part),
      switched: () => {
        this.audienceChanged()
        this.noticesChanged()
      },
    })
    this.stopPractice = startPractice({
      classroom: this.classroom,
      widgets: () => this.model.clientWidgets,
      world: () => this.sandbox.geometry,
      isWatched: () => this.consoles.areOpen || !this.classroom.isEmpty,
    })
    this.startSandbox()
  }

  get secret(): string {
    return this.identity.secret
  }

  get summary(): RoomSummary {
    return { code: this.identity.code, title: this.title, activity: this.model.clientWidgets.length > 0 }
  }

  get header(): RoomHeader {
    const { title, activity } = this.summary
    const listing = { title, activity, students: this.classroom.roster().length, ...this.records.contents }
    return { ...this.identity, format: FORMAT, listing, farewell: this.farewell }
  }

  /** How long nobody has been here. */
  emptyMinutes(): number {
    if (this.consoles.areOpen || !this.classroom.isEmpty) this.lastOccupied = Date.now()
    return (Date.now() - this.lastOccupied) / 60_000
  }

  addConsole(socket: TeacherSocket, joinLinks: JoinLink[]): void {
    if (this.farewell) return sendAway(socket, this.farewell)
    if (this.isSuspended) return drop(socket)
    this.consoles.add(socket, joinLinks)
    this.devices.add(socket)
    socket.on('action', (action, acknowledge) =>
      withReceipt(acknowledge, () => takeAction(this, teacherActionSchema.parse(action))),
    )
  }

  /** Call it when what students are told about the room has changed. */
  noticesChanged(): void {
    this.classroom.screens.showNotices()
    this.keeper.saveSoon()
  }

  /** Ends the room for good. Its log and its recording stay in the database. */
  close(farewell: Farewell): void {
    if (this.farewell || this.isSuspended) return
    this.farewell = farewell
    this.classroom.freeAll(farewell)
    this.consoles.close(farewell)
    this.endModel(farewell.message)
    this.options.onClose(farewell)
    void this.keeper.saveNow()
  }

  /** Saves the room for the next server, and lets its people go without a farewell. */
  async suspend(): Promise<void> {
    if (!this.farewell) {
      this.dropEveryone()
      const checkpointed = new Promise<void>((resolve) => (this.afterCheckpoint = resolve))
      this.sandbox.send({ type: 'checkpoint' })
      await Promise.race([checkpointed, sleep(LAST_CHECKPOINT_MS, undefined, { ref: false })])
      this.endModel('The server has stopped.')
    }
    await this.keeper.saveNow()
    this.keeper.stop()
  }

  private makeClassroom(): Classroom {
    const { sandbox, settings, records, saved } = this.options
    const { code, epoch } = this.identity
    return new Classroom(
      {
        sandbox,
        settings,
        log: records.log,
        activity: () => ({
          code,
          epoch,
          title: this.title,
          widgets: this.model.clientWidgets,
          shapes: this.model.shapes,
        }),
        notices: () => ({ inputPaused: this.classroom.inputPaused, ...this.recorder.status }),
        onRosterChange: () => {
          this.lastOccupied = Date.now()
          this.status.changed('students')
        },
        onSeatChange: () => this.keeper.saveSoon(),
      },
      saved?.classroom,
    )
  }

  private makeKeeper(): Keeper {
    const { store, log } = this.options
    return new Keeper({
      store,
      capture: () => ({ header: this.header, parts: partsOf(this, this.options.loan) }),
      saved: ({ farewell }, parts) => {
        this.records.release(parts)
        if (farewell) this.leave()
      },
      failingChanged: (error) => {
        if (error) log.error(rootCause(error), 'A room cannot be saved. It goes on, and will be saved when it can.')
        this.status.changed('unsaved')
      },
      lost: () => {
        this.dropEveryone()
        this.endModel('The room has moved to another server.')
        this.leave()
      },
    })
  }

  private startSandbox(): void {
    const { log } = this.options
    this.sandbox.start({
      changes: (changes) => this.showChanges(changes),
      snapshot: (snapshot) => this.showSnapshot(snapshot),
      edited: (outcome) => this.showEdit(outcome),
      devices: (batch) => this.devices.deliver(batch),
      logged: (lines) => this.records.log.addLines(lines),
      checkpointed: () => {
        this.keeper.saveSoon()
        this.afterCheckpoint()
      },
      restarted: (model, message, details) => {
        log.warn({ title: this.title, details }, message)
        this.showRestart(model, message)
      },
      failed: (message, details) => {
        log.warn({ title: this.title, details }, message)
        this.close({ reason: 'model-failed', message })
      },
    })
    this.audienceChanged()
    this.recorder.begin()
  }

  private dropEveryone(): void {
    this.isSuspended = true
    this.stopPractice()
    this.classroom.suspend()
    this.consoles.suspend()
  }

  private endModel(message: string): void {
    this.stopPractice()
    this.draft.giveUp(message)
    this.sandbox.close()
  }

  private leave(): void {
    this.keeper.stop()
    this.options.onDone()
  }

  private audienceChanged(): void {
    this.lastOccupied = Date.now()
    this.sandbox.send({ type: 'teacher-present', present: this.consoles.areOpen || this.records.recording.on })
  }

  private showChanges(changes: Changes): void {
    this.classroom.showChanges(changes)
    if (!changes.teacher) return
    this.consoles.tell(changes.teacher)
    this.records.recording.addChanges(changes.teacher)
    this.onUpdate(changes.teacher)
  }

  private showSnapshot(snapshot: Snapshot): void {
    this.classroom.screens.showSnapshot(snapshot)
    if (!snapshot.teacher) return
    this.records.recording.addKeyframe(this.model, snapshot.teacher)
    const { source: _, ...model } = this.model
    const names = { code: this.identity.code, title: this.title }
    this.consoles.showSnapshot({
      ...model,
      ...snapshot.teacher,
      ...this.status.whole(),
      ...names,
      editing: this.draft.status,
    })
  }

  private showEdit(outcome: EditOutcome): void {
    this.draft.settle(outcome)
    if (!('model' in outcome)) return
    const { model, recompiled } = outcome
    const { source, info, widgets, clientWidgets } = model
    const isRenamed = source.fileName !== this.model.source.fileName
    const studentsSeeIt = recompiled || isRenamed || !isSame(clientWidgets, this.model.clientWidgets)
    if (isRenamed) this.title = titleOf(source.fileName)
    if (recompiled || !isSame(widgets, this.model.widgets)) this.records.recording.interrupt()
    this.model = model
    if (recompiled) this.consoles.restart()
    else this.consoles.tell({ title: this.title, info, widgets, clientWidgets })
    if (studentsSeeIt) this.classroom.screens.restart()
  }

  private showRestart(model: OpenedModel, message: string): void {
    this.model = model
    this.draft.giveUp(message)
    this.audienceChanged()
    this.devices.restart()
    this.recorder.begin()
    this.classroom.screens.restart()
    this.consoles.restart()
    const update = { errors: [{ message, stack: '' }] }
    this.consoles.tell(update)
    this.onUpdate(update)
  }
}
