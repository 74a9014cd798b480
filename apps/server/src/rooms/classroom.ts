import {
  type Farewell,
  type StudentAuth,
  type StudentEntry,
  type StudentSnapshot,
  studentActionSchema,
} from '@bale/protocol'
import type { Changes, Sandbox, SeatId, Snapshot } from '@bale/sandbox'
import type { TokenBucket } from 'limiter'
import { RequestError } from '../api-error.ts'
import { fullBucket, type Rate } from '../rate-limit.ts'
import type { Settings } from '../settings.ts'
import { Feed } from './feed.ts'
import { sameSecret } from './secrets.ts'
import { RefusedConnection, sendAway, type StudentNamespace, type StudentSocket, withReceipt } from './sockets.ts'
import { studentMessage } from './student-message.ts'

/** Above what held keys and quick fingers send. */
const ACTION_RATE: Rate = { burst: 100, perSecond: 30 }
/** A connection that goes on far past its rate is cut, since even refusing costs time. */
const FLOOD_RATE: Rate = { burst: 1000, perSecond: 100 }
/** Each return costs a snapshot. */
const RETURN_RATE: Rate = { burst: 20, perSecond: 1 }

interface Seat {
  id: SeatId
  name: string
  token: string
  /** Of the last action taken. */
  sequence: number
  actions: TokenBucket
  returns: TokenBucket
  connection: { socket: StudentSocket; feed: Feed } | null
  expiry?: NodeJS.Timeout
}

export interface ClassroomOptions {
  sandbox: Sandbox
  namespace: StudentNamespace
  settings: Settings
  /** The parts of a snapshot that never change. */
  activity: Pick<StudentSnapshot, 'code' | 'title' | 'widgets' | 'shapes'>
  onRosterChange(): void
}

/** A room's students. The model hears of seats, and never of connections. */
export class Classroom {
  private readonly seats = new Map<SeatId, Seat>()
  private readonly seatsByName = new Map<string, Seat>()
  private nextSeatId = 1
  private mirrorView = true

  constructor(private readonly options: ClassroomOptions) {}

  roster(): StudentEntry[] {
    return [...this.seats.values()].map(({ name, connection }) => ({ name, connected: connection !== null }))
  }

  get isEmpty(): boolean {
    return this.seats.size === 0
  }

  holdsSeat({ name, token }: StudentAuth): boolean {
    const seat = this.seatsByName.get(name)
    return seat !== undefined && sameSecret(seat.token, token)
  }

  /** Finds or makes the student's seat, and returns what connects a socket to it. @throws RefusedConnection */
  admit(auth: StudentAuth): (socket: StudentSocket) => void {
    const seat = this.seatsByName.get(auth.name) ?? this.addSeat(auth)
    if (!sameSecret(seat.token, auth.token)) {
      throw new RefusedConnection('name-taken', `"${auth.name}" is already taken by another user.`)
    }
    if (!seat.returns.tryRemoveTokens(1)) {
      throw new RefusedConnection('too-many-requests', 'This device is reconnecting too often. Try again shortly.')
    }
    return (socket) => this.connect(seat, socket)
  }

  kick(name: string): void {
    const seat = this.seatsByName.get(name)
    if (seat) this.free(seat, { reason: 'kicked', message: 'The teacher has removed you from the activity.' })
  }

  showChanges({ teacher, classFrame, students = [], dismissed = [] }: Changes): void {
    // Each student's own update goes first, since it answers their press.
    for (const [id, update] of students) {
      const connection = this.seats.get(id)?.connection
      if (connection?.feed.isLive) connection.socket.emit('update', update)
    }
    if (classFrame && !this.isEmpty) this.options.namespace.to(this.options.activity.code).emit('frame', classFrame)
    for (const [id, farewell] of dismissed) {
      const seat = this.seats.get(id)
      if (seat) this.free(seat, farewell)
    }
    this.mirrorView = teacher?.mirrorView ?? this.mirrorView
    if (teacher?.mirrorView !== undefined || teacher?.mirrorPlots !== undefined) {
      for (const seat of this.seats.values()) seat.connection?.feed.restart()
    }
  }

  showSnapshot({ mirrorView, classFrame, students }: Snapshot): void {
    const { activity } = this.options
    for (const [id, own] of students) {
      const seat = this.seats.get(id)
      if (!seat?.connection?.feed.takeSnapshot()) continue
      const { name, sequence, connection } = seat
      void connection.socket.join(activity.code)
      connection.socket.emit('snapshot', { ...activity, name, mirrorView, frame: classFrame, own, sequence })
    }
  }

  close(farewell: Farewell): void {
    for (const seat of this.seats.values()) this.free(seat, farewell)
  }

  private addSeat({ name, token }: StudentAuth): Seat {
    const { activity, settings, sandbox } = this.options
    if (activity.widgets.length === 0) {
      throw new RefusedConnection('not-an-activity', 'The model in this room has no screen for students.')
    }
    if (this.seats.size >= settings.maxStudents) throw new RefusedConnection('room-full', 'This room is full.')
    const seat: Seat = {
      id: this.nextSeatId++,
      name,
      token,
      sequence: 0,
      actions: fullBucket(ACTION_RATE),
      returns: fullBucket(RETURN_RATE),
      connection: null,
    }
    this.seats.set(seat.id, seat)
    this.seatsByName.set(name, seat)
    this.keepForReturn(seat)
    sandbox.send({ type: 'enter', seat: seat.id, name })
    return seat
  }

  private connect(seat: Seat, socket: StudentSocket): void {
    const { sandbox, activity } = this.options
    if (!this.seats.has(seat.id)) return sendAway(socket, { reason: 'left', message: 'Your seat has ended.' })
    this.disconnect(seat, { reason: 'replaced', message: 'You have opened this activity somewhere else.' })
    const feed = new Feed(socket.conn, {
      requestSnapshot: () => sandbox.send({ type: 'snapshot', teacher: false, seats: [seat.id] }),
      paused: () => void socket.leave(activity.code),
    })
    seat.connection = { socket, feed }

    const flood = fullBucket(FLOOD_RATE)
    socket.onAny(() => {
      if (!flood.tryRemoveTokens(1)) socket.disconnect(true)
    })
    socket.on('action', (action, acknowledge) => withReceipt(acknowledge, () => this.act(seat, action)))
    socket.on('leave', () => this.free(seat, { reason: 'left', message: 'You have left the activity.' }))
    socket.on('disconnect', () => {
      feed.detach()
      if (seat.connection?.socket !== socket) return
      seat.connection = null
      this.keepForReturn(seat)
      this.options.onRosterChange()
    })
    this.options.onRosterChange()
  }

  private act(seat: Seat, unchecked: unknown): void {
    if (!seat.actions.tryRemoveTokens(1)) throw new RequestError('too-many-requests', 'That was too fast.')
    const action = studentActionSchema.parse(unchecked)
    if (action.sequence <= seat.sequence) return
    const message = studentMessage(action, this.options.activity.widgets)
    if (action.type === 'click' && !this.mirrorView) throw new RequestError('forbidden', 'The view is switched off.')
    if (!this.options.sandbox.send({ type: 'student-message', seat: seat.id, widget: action.widget, ...message })) {
      throw new RequestError('too-many-requests', 'The model is too busy to take that.')
    }
    seat.sequence = action.sequence
  }

  private keepForReturn(seat: Seat): void {
    const expire = (): void => this.free(seat, { reason: 'left', message: 'You were away for too long.' })
    seat.expiry = setTimeout(expire, this.options.settings.graceSeconds * 1000)
  }

  private disconnect(seat: Seat, farewell: Farewell): void {
    clearTimeout(seat.expiry)
    const socket = seat.connection?.socket
    seat.connection = null
    if (socket) sendAway(socket, farewell)
  }

  private free(seat: Seat, farewell: Farewell): void {
    if (!this.seats.delete(seat.id)) return
    this.seatsByName.delete(seat.name)
    this.disconnect(seat, farewell)
    this.options.sandbox.send({ type: 'exit', seat: seat.id })
    this.options.onRosterChange()
  }
}
