import type { Farewell, RoomNotices, StudentSnapshot, StudentUpdate } from '@bale/protocol'
import type { Changes, Sandbox, SeatId, Snapshot } from '@bale/sandbox'
import { Feed } from './feed.ts'
import { Packet } from './packets.ts'
import type { Screen, Seat } from './seat.ts'
import { sendAway, type StudentSocket } from './sockets.ts'

const MAX_UNSEEN_ALERTS = 20

/** The parts of a snapshot that are the same for every student, and change only with the model. */
export type Activity = Pick<StudentSnapshot, 'code' | 'title' | 'widgets' | 'shapes' | 'epoch'>

export interface ScreensOptions {
  sandbox: Sandbox
  seats: ReadonlyMap<SeatId, Seat>
  activity(): Activity
  notices(): RoomNotices
  onRosterChange(): void
}

/** Keeps every student's screen in step with the model. */
export class Screens {
  mirrorView = true
  /** Shapes are most of a snapshot, and are written out only once. */
  private looks: (Pick<Activity, 'widgets' | 'shapes'> & { json: string }) | undefined

  constructor(private readonly options: ScreensOptions) {}

  open(seat: Seat, socket: StudentSocket): Screen {
    const feed = new Feed(socket.conn, {
      requestSnapshot: () => this.options.sandbox.send({ type: 'snapshot', teacher: false, seats: [seat.id] }),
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
    const packets = [Packet.of('update', { notices: this.options.notices() })]
    for (const seat of this.options.seats.values()) show(seat, packets)
  }

  /** For what a student did to their own screen, which the model does not send back. */
  showWatchers(seat: Seat, update: StudentUpdate): void {
    for (const screen of seat.screens) if (screen !== seat.own) screen.feed.send([Packet.of('update', update)])
  }

  showChanges({ teacher, classFrame, students = [] }: Changes): void {
    const { seats } = this.options
    const frame = classFrame && seats.size > 0 ? [Packet.of('frame', classFrame)] : []
    const updates = new Map(students)
    // Those with an update of their own go first, since it answers their press.
    for (const [id, update] of updates) {
      const seat = seats.get(id)
      if (!seat) continue
      if (update.alerts && !seat.own?.feed.isLive) {
        seat.unseenAlerts = [...seat.unseenAlerts, ...update.alerts].slice(-MAX_UNSEEN_ALERTS)
      }
      show(seat, [Packet.of('update', update), ...frame])
    }
    if (frame.length > 0) for (const seat of seats.values()) if (!updates.has(seat.id)) show(seat, frame)
    this.mirrorView = teacher?.mirrorView ?? this.mirrorView
    if (teacher?.mirrorView !== undefined || teacher?.mirrorPlots !== undefined) this.restart()
  }

  showSnapshot({ mirrorView, classFrame, students }: Snapshot): void {
    if (students.length === 0) return
    const { widgets, shapes, ...names } = this.options.activity()
    if (this.looks?.widgets !== widgets || this.looks.shapes !== shapes) {
      this.looks = { widgets, shapes, json: JSON.stringify({ widgets, shapes }) }
    }
    const notices = this.options.notices()
    const shared = Packet.of('snapshot', { ...names, notices, mirrorView, frame: classFrame }).with(this.looks.json)
    for (const [id, whole] of students) {
      const seat = this.options.seats.get(id)
      if (!seat) continue
      for (const screen of seat.screens) {
        if (!screen.feed.takeSnapshot()) continue
        const own = screen === seat.own ? { ...whole, alerts: seat.unseenAlerts.splice(0) } : whole
        const rest: Partial<StudentSnapshot> = { name: seat.name, own, sequence: seat.sequence }
        screen.feed.send([shared.with(JSON.stringify(rest))])
      }
    }
  }
}

function show(seat: Seat, packets: readonly Packet[]): void {
  for (const { feed } of seat.screens) feed.send(packets)
}
