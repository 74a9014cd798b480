import {
  type Farewell,
  type LogEvent,
  type RoomNotices,
  type StudentAction,
  type StudentAuth,
  type StudentEntry,
  studentActionSchema,
} from '@bale/protocol'
import type { Changes, Sandbox, SeatId } from '@bale/sandbox'
import { RequestError } from '../api-error.ts'
import type { Settings } from '../settings.ts'
import { FloodGuard } from './floods.ts'
import { NewcomerLimits } from './newcomer-limits.ts'
import type { RoomLog } from './records/room-log.ts'
import { type Activity, Screens } from './screens.ts'
import { Seat, type SeatRecord } from './seat.ts'
import { newSecret, sameSecret } from './secrets.ts'
import { drop, RefusedConnection, sendAway, type StudentSocket, withReceipt } from './sockets.ts'
import { describeAction, studentMessage } from './student-message.ts'

const AWAY_TOO_LONG: Farewell = { reason: 'left', message: 'You were away for too long.' }
/** Made once, since a flood would spend most of its time on stack traces. */
const TOO_FAST = new RequestError('too-many-requests', 'That was too fast.')
const NO_SCREEN = 'The model in this room has no screen for students.'

export interface ClassroomOptions {
  sandbox: Sandbox
  settings: Settings
  activity(): Activity
  notices(): RoomNotices
  onRosterChange(): void
  /** A seat has been made, renamed or freed. */
  onSeatChange(): void
  log: Pick<RoomLog, 'addStudentEvent' | 'noteName'>
}

export interface SavedClassroom {
  seats: (SeatRecord & { sequence: number })[]
  nextSeatId: number
  locked: boolean
  inputPaused: boolean
}

export interface Visitor {
  address: string
  isTeacher: boolean
}

/** A room's students. The model hears of seats, and never of connections. */
export class Classroom {
  readonly screens: Screens
  locked = false
  inputPaused = false
  private readonly seats = new Map<SeatId, Seat>()
  /** By name, and also by the name that a renamed student joined under. */
  private readonly seatsByName = new Map<string, Seat>()
  private readonly floods = new FloodGuard()
  private readonly newcomers: NewcomerLimits
  private nextSeatId = 1

  constructor(
    private readonly options: ClassroomOptions,
    saved?: SavedClassroom,
  ) {
    this.screens = new Screens({ ...options, seats: this.seats })
    this.newcomers = new NewcomerLimits(options.settings.maxStudents)
    if (!saved) return
    for (const { sequence, ...record } of saved.seats) this.addSeat(record).sequence = sequence
    this.nextSeatId = saved.nextSeatId
    this.locked = saved.locked
    this.inputPaused = saved.inputPaused
  }

  save(): SavedClassroom {
    const { nextSeatId, locked, inputPaused } = this
    const seats = [...this.seats.values()].map(({ record, sequence }) => ({ ...record, sequence }))
    return { seats, nextSeatId, locked, inputPaused }
  }

  roster(): StudentEntry[] {
    return [...this.seats.values()].map((seat) => seat.entry)
  }

  /** Practice students do not keep a room open. */
  get isEmpty(): boolean {
    return this.seats.size === this.practiceSeats().length
  }

  practiceSeats(): Seat[] {
    return [...this.seats.values()].filter((seat) => seat.record.isPractice)
  }

  holdsSeat({ name, token }: StudentAuth): boolean {
    const seat = this.seatsByName.get(name)
    return seat !== undefined && sameSecret(seat.record.token, token)
  }

  /** Finds or makes the student's seat, and returns what connects a socket to it. @throws RefusedConnection */
  admit(auth: StudentAuth, visitor: Visitor): (socket: StudentSocket) => void {
    const seat = this.seatsByName.get(auth.name) ?? this.seatNewcomer(auth, visitor)
    if (!sameSecret(seat.record.token, auth.token)) throw new RefusedConnection('name-taken', nameTaken(auth.name))
    if (Date.now() < seat.barredUntil || !seat.returns.tryRemoveTokens(1)) {
      throw new RefusedConnection('too-many-requests', 'This device is reconnecting too often. Try again shortly.')
    }
    return (socket) => this.connect(seat, socket)
  }

  /** Returns what shows a socket this student's screen. @throws RequestError */
  admitWatcher(name: string): (socket: StudentSocket) => void {
    const seat = this.seatNamed(name)
    return (socket) => {
      if (!this.holds(seat)) return sendAway(socket, { reason: 'left', message: 'This student has left.' })
      this.screens.open(seat, socket)
      socket.on('action', (_, acknowledge) =>
        withReceipt(acknowledge, () => {
          throw new RequestError('forbidden', 'This screen is only for watching.')
        }),
      )
    }
  }

  /** Checks an action, and passes it to the model. @throws RequestError or ZodError */
  act(seat: Seat, unchecked: unknown): void {
    if (!seat.actions.tryRemoveTokens(1)) throw TOO_FAST
    const action: StudentAction = studentActionSchema.parse(unchecked)
    if (action.sequence <= seat.sequence) return
    if (this.inputPaused) throw new RequestError('forbidden', 'The teacher has paused the class.')
    const message = studentMessage(action, this.options.activity().widgets)
    if (action.type === 'click' && !this.screens.mirrorView) {
      throw new RequestError('forbidden', 'The view is switched off.')
    }
    if (!this.options.sandbox.send({ type: 'student-message', seat: seat.id, widget: action.widget, ...message })) {
      throw new RequestError('too-many-requests', 'The model is too busy to take that.')
    }
    seat.sequence = action.sequence
    if (action.type === 'set') this.screens.showWatchers(seat, { values: { [action.widget]: action.value } })
    this.log(seat, describeAction(action, message))
  }

  kick(name: string): void {
    const seat = this.seatsByName.get(name)
    if (seat) this.free(seat, { reason: 'kicked', message: 'The teacher has removed you from the activity.' })
  }

  /** @throws RequestError */
  rename(name: string, to: string): void {
    const seat = this.seatNamed(name)
    if (to === seat.name) return
    if ((this.seatsByName.get(to) ?? seat) !== seat) throw new RequestError('bad-request', nameTaken(to))
    if (seat.name !== seat.record.joinedAs) this.seatsByName.delete(seat.name)
    this.log(seat, { type: 'seat', action: 'renamed', value: to })
    seat.record.name = to
    this.seatsByName.set(to, seat)
    this.options.sandbox.send({ type: 'rename-seat', seat: seat.id, name: to })
    this.screens.restart([seat])
    this.seatChanged(seat)
  }

  /** @throws RequestError */
  setPracticeCount(count: number): void {
    const present = this.practiceSeats()
    const space = this.options.settings.maxStudents - this.seats.size + present.length
    if (count > 0 && this.options.activity().widgets.length === 0) throw new RequestError('bad-request', NO_SCREEN)
    if (count > space) throw new RequestError('bad-request', `The room has space for ${space} practice students.`)
    for (const seat of present.slice(count)) this.free(seat, { reason: 'left', message: 'The practice has ended.' })
    for (let number = 1, missing = count - present.length; missing > 0; number++) {
      const name = `Practice ${number}`
      if (this.seatsByName.has(name)) continue
      this.enter({ name, token: newSecret(), isPractice: true })
      missing--
    }
  }

  showChanges(changes: Changes): void {
    this.screens.showChanges(changes)
    for (const [id, farewell] of changes.dismissed ?? []) {
      const seat = this.seats.get(id)
      if (seat) this.free(seat, farewell)
    }
  }

  freeAll(farewell: Farewell): void {
    for (const seat of this.seats.values()) this.free(seat, farewell)
  }

  /** Drops every connection with no farewell, so that browsers come back to their seats on the next server. */
  suspend(): void {
    const seats = [...this.seats.values()]
    for (const seat of seats) {
      seat.own = null
      clearTimeout(seat.expiry)
      for (const { socket } of seat.screens) drop(socket)
    }
  }

  private holds(seat: Seat): boolean {
    return this.seats.has(seat.id)
  }

  private seatNamed(name: string): Seat {
    const seat = this.seatsByName.get(name)
    if (!seat) throw new RequestError('bad-request', `Nobody in the room is called "${name}".`)
    return seat
  }

  private seatNewcomer({ name, token }: StudentAuth, { address, isTeacher }: Visitor): Seat {
    const { settings } = this.options
    if (this.options.activity().widgets.length === 0) throw new RefusedConnection('not-an-activity', NO_SCREEN)
    if (this.locked && !isTeacher) throw new RefusedConnection('room-locked', 'The teacher has locked the room.')
    if (!isTeacher) this.newcomers.spend(address, token)
    if (this.seats.size >= settings.maxStudents) {
      const abandoned = [...this.seats.values()].find((seat) => seat.isAbandoned)
      if (!abandoned) throw new RefusedConnection('room-full', 'This room is full.')
      this.free(abandoned, AWAY_TOO_LONG)
    }
    return this.enter({ name, token, isPractice: false })
  }

  private enter(student: Omit<SeatRecord, 'id' | 'joinedAs'>): Seat {
    const seat = this.addSeat({ ...student, id: this.nextSeatId++, joinedAs: student.name })
    this.options.sandbox.send({ type: 'enter', seat: seat.id, name: seat.name })
    this.log(seat, { type: 'seat', action: 'joined' })
    this.seatChanged(seat)
    return seat
  }

  private addSeat(record: SeatRecord): Seat {
    const seat = new Seat(record)
    this.seats.set(seat.id, seat)
    this.seatsByName.set(record.name, seat).set(record.joinedAs, seat)
    if (!record.isPractice) this.keepForReturn(seat)
    return seat
  }

  private connect(seat: Seat, socket: StudentSocket): void {
    if (!this.holds(seat)) return sendAway(socket, { reason: 'left', message: 'Your seat has ended.' })
    const replaced = seat.own
    if (seat.hasDropped && !replaced) this.log(seat, { type: 'seat', action: 'reconnected' })
    seat.own = this.screens.open(seat, socket)
    clearTimeout(seat.expiry)
    if (replaced) {
      sendAway(replaced.socket, { reason: 'replaced', message: 'You have opened this activity somewhere else.' })
    }

    this.floods.watch(seat, socket)
    socket.on('action', (action, acknowledge) => withReceipt(acknowledge, () => this.act(seat, action)))
    socket.on('leave', () => this.free(seat, { reason: 'left', message: 'You have left the activity.' }))
    socket.on('disconnect', () => {
      if (seat.own?.socket !== socket || !this.holds(seat)) return
      seat.own = null
      seat.hasDropped = true
      this.log(seat, { type: 'seat', action: 'disconnected' })
      this.keepForReturn(seat)
      this.options.onRosterChange()
    })
    this.options.onRosterChange()
  }

  private keepForReturn(seat: Seat): void {
    seat.expiry = setTimeout(() => this.free(seat, AWAY_TOO_LONG), this.options.settings.graceSeconds * 1000)
  }

  private free(seat: Seat, farewell: Farewell): void {
    if (!this.seats.delete(seat.id)) return
    this.seatsByName.delete(seat.name)
    this.seatsByName.delete(seat.record.joinedAs)
    clearTimeout(seat.expiry)
    this.screens.close(seat, farewell)
    this.options.sandbox.send({ type: 'exit', seat: seat.id })
    this.log(seat, { type: 'seat', action: 'left', name: farewell.reason })
    this.seatChanged(seat)
  }

  private seatChanged(seat: Seat): void {
    this.options.log.noteName(seat.name)
    this.options.onRosterChange()
    this.options.onSeatChange()
  }

  private log(seat: Seat, details: Omit<LogEvent, 'timestamp' | 'logger' | 'student'>): void {
    this.options.log.addStudentEvent({ student: seat.name, ...details })
  }
}

function nameTaken(name: string): string {
  return `"${name}" is already taken by another user.`
}
