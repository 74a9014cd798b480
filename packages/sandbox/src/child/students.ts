import type { Client, HubNet, Plot } from '@bale/engine'
import type { Farewell, PlotUpdate, StudentUpdate, ViewState } from '@bale/protocol'
import type { Changes, SeatId, SeatInput } from '../messages.ts'
import { PlotFeed } from './plot-feed.ts'

const FAREWELLS = {
  kicked: { reason: 'kicked', message: 'The activity has removed you.' },
  reset: { reason: 'reset', message: 'The activity has started over. Join again to take part.' },
} satisfies Record<string, Farewell>

/** A student's own plots have no place on the teacher's interface. */
const NO_WIDGET = -1

/** Joins the server's seats to the engine's HubNet clients. */
export class Students {
  private readonly clients = new Map<SeatId, Client>()
  private readonly seats = new WeakMap<Client, SeatId>()
  /** Running code may hold a name in a `let`, so these wait until it has ended. */
  private readonly newNames = new Map<SeatId, string>()
  private readonly plotFeeds = new WeakMap<Plot, PlotFeed>()

  constructor(private readonly hubnet: HubNet) {}

  get arePresent(): boolean {
    return this.clients.size > 0
  }

  get count(): number {
    return this.clients.size
  }

  get haveChanges(): boolean {
    return this.hubnet.touched.size > 0
  }

  hear(input: SeatInput): void {
    if (input.type === 'enter') return this.enter(input.seat, input.name)
    const client = this.clients.get(input.seat)
    if (!client) return
    if (input.type === 'student-message') return this.hubnet.receive(client, input.widget, input.tag, input.value)
    if (input.type === 'rename-seat') return void this.newNames.set(input.seat, input.name)
    this.clients.delete(input.seat)
    this.hubnet.exit(client)
  }

  get awaitRenaming(): boolean {
    return this.newNames.size > 0
  }

  /** Where `inPlace` fails, the model sees the old name leave and the new one enter. */
  rename(inPlace: (client: Client, name: string) => boolean): void {
    const entering: [SeatId, string][] = []
    for (const [seat, name] of this.newNames) {
      const client = this.clients.get(seat)
      if (!client || client.dismissal || inPlace(client, name)) continue
      this.seats.delete(client)
      this.hubnet.exit(client)
      entering.push([seat, name])
    }
    this.newNames.clear()
    for (const [seat, name] of entering) this.enter(seat, name)
  }

  get seatNames(): [SeatId, string][] {
    return [...this.clients].flatMap(([seat, { name, dismissal }]) => (dismissal ? [] : [[seat, name]]))
  }

  /** For when the same clients have been restored to another workspace. */
  seatAgain(seatNames: [SeatId, string][]): void {
    for (const [seat, name] of seatNames) {
      const client = this.hubnet.clients.get(name)
      if (!client) continue
      this.clients.set(seat, client)
      this.seats.set(client, seat)
    }
  }

  /** A line from the teacher, in NetLogo's form. */
  announce(text: string): void {
    const time = new Date().toTimeString().slice(0, 8)
    for (const name of this.hubnet.clients.keys())
      this.hubnet.touch(name)?.messages.append(`${time}   <Leader> ${text}\n\n`)
  }

  /** Call when `view` has just been brought up to date. */
  forgetAgentsMissingFrom(view: ViewState): void {
    let linkSerials: Set<number> | undefined
    this.hubnet.forgetAgents((kind, id) => {
      if (kind !== 'link') return view.rowOf({ kind, id }) < 0
      linkSerials ??= new Set(view.links.numbers.serial.subarray(0, view.links.count))
      return !linkSerials.has(id)
    })
  }

  takeChanges(blankMirroredPlots: () => PlotUpdate[]): Pick<Changes, 'students' | 'dismissed'> {
    const changes: Pick<Changes, 'students' | 'dismissed'> = {}
    for (const client of this.hubnet.touched) {
      const seat = this.seats.get(client)
      const update: StudentUpdate = client.takeChanges()
      if (seat === undefined) continue
      const plots = this.feedsOf(client).flatMap((feed) => feed.takeChange() ?? [])
      if (client.wipesPlots) plots.push(...blankMirroredPlots())
      client.wipesPlots = false
      if (plots.length > 0) update.plots = plots
      if (Object.keys(update).length > 0) (changes.students ??= []).push([seat, update])
      if (client.dismissal) (changes.dismissed ??= []).push([seat, FAREWELLS[client.dismissal]])
    }
    this.hubnet.touched.clear()
    return changes
  }

  wholeScreens(seats: SeatId[]): [SeatId, StudentUpdate][] {
    return seats.flatMap((seat) => {
      const client = this.clients.get(seat)
      return client
        ? [[seat, { ...client.wholeScreen(), plots: this.feedsOf(client).map((feed) => feed.whole()) }]]
        : []
    })
  }

  private enter(seat: SeatId, name: string): void {
    // The name's last holder has been renamed, and the model has yet to be told.
    if (this.hubnet.clients.has(name)) this.rename(() => false)
    const client = this.hubnet.enter(name)
    this.clients.set(seat, client)
    this.seats.set(client, seat)
  }

  private feedsOf(client: Client): PlotFeed[] {
    return [...client.plots.values()].map((plot) => {
      const feed = this.plotFeeds.get(plot) ?? new PlotFeed(plot, NO_WIDGET)
      this.plotFeeds.set(plot, feed)
      return feed
    })
  }
}
