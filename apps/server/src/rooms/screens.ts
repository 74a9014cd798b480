import type { Farewell, RoomNotices, StudentSnapshot, StudentUpdate } from '@bale/protocol'
import type { Changes, Sandbox, SeatId, Snapshot } from '@bale/sandbox'
import { Feed } from './feed.ts'
import type { Screen, Seat } from './seat.ts'
import { sendAway, type StudentNamespace, type StudentSocket } from './sockets.ts'

const MAX_UNSEEN_ALERTS = 20

/** The parts of a snapshot that are the same for every student, and change only with the model. */
export type Activity = Pick<StudentSnapshot, 'code' | 'title' | 'widgets' | 'shapes' | 'epoch'>

export interface ScreensOptions {
  sandbox: Sandbox
  namespace: StudentNamespace
  seats: ReadonlyMap<SeatId, Seat>
  activity(): Activity
  notices(): RoomNotices
  onRosterChange(): void
}

/** Keeps every student's screen in step with the model. */
export class Screens {
  mirrorView = true
  private readonly code: string

  constructor(private readonly options: ScreensOptions) {
    this.code = options.activity().code
  }

  open(seat: Seat, socket: StudentSocket): Screen {
    const feed = new Feed(socket.conn, {
      requestSnapshot: () => this.options.sandbox.send({ type: 'snapshot', teacher: false, seats: [seat.id] }),
      paused: () => void socket.leave(this.code),
      paceChanged: () => this.options.onRosterChange(),
    })
    const screen = { socket, feed }
    seat.screens.add(screen)
    socket.on('disconnect', () => {
      feed.detach()
      seat.screens.delete(screen)
    })
    return screen
  }

  close(seat: Seat, farewell: Farewell): void {
    for (const { socket } of seat.screens) sendAway(socket, farewell)
  }

  /** Has each screen of these seats start again from a snapshot. */
  restart(seats: Iterable<Seat> = this.options.seats.values()): void {
    for (const seat of seats) for (const { feed } of seat.screens) feed.restart()
  }

  showNotices(): void {
    this.options.namespace.to(this.code).emit('update', { notices: this.options.notices() })
  }

  /** For what a student did to their own screen, which the model does not send back. */
  showWatchers(seat: Seat, update: StudentUpdate): void {
    for (const screen of seat.screens)
      if (screen !== seat.own && screen.feed.isLive) screen.socket.emit('update', update)
  }

  showChanges({ teacher, classFrame, students = [] }: Changes): void {
    const { seats, namespace } = this.options
    // Each student's own update goes first, since it answers their press.
    for (const [id, update] of students) {
      const seat = seats.get(id)
      if (seat) showUpdate(seat, update)
    }
    if (classFrame && seats.size > 0) namespace.to(this.code).emit('frame', classFrame)
    this.mirrorView = teacher?.mirrorView ?? this.mirrorView
    if (teacher?.mirrorView !== undefined || teacher?.mirrorPlots !== undefined) this.restart()
  }

  showSnapshot({ mirrorView, classFrame, students }: Snapshot): void {
    const shared = { ...this.options.activity(), notices: this.options.notices(), mirrorView, frame: classFrame }
    for (const [id, whole] of students) {
      const seat = this.options.seats.get(id)
      if (!seat) continue
      for (const screen of seat.screens) {
        if (!screen.feed.takeSnapshot()) continue
        const own = screen === seat.own ? { ...whole, alerts: seat.unseenAlerts.splice(0) } : whole
        void screen.socket.join(this.code)
        screen.socket.emit('snapshot', { ...shared, name: seat.name, own, sequence: seat.sequence })
      }
    }
  }
}

function showUpdate(seat: Seat, update: StudentUpdate): void {
  if (update.alerts && !seat.own?.feed.isLive) {
    seat.unseenAlerts = [...seat.unseenAlerts, ...update.alerts].slice(-MAX_UNSEEN_ALERTS)
  }
  for (const { socket, feed } of seat.screens) if (feed.isLive) socket.emit('update', update)
}
