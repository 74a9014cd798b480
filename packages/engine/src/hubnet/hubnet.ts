import type { Literal, Model } from '@bale/model'
import { raise } from '../errors.ts'
import type { Host } from '../host.ts'
import { equals } from '../values/equality.ts'
import { formatValue } from '../values/format.ts'
import { isList, type Value } from '../values/value.ts'
import { ALL_PLOTS, ClientInterface, savedValue, valueShown, VIEW } from './client-interface.ts'
import { Client, type Dismissal } from './client.ts'
import { MessageQueue, PAUSE_SECONDS } from './message-queue.ts'
import type { SeenKind } from './overrides.ts'
import { randomAction } from './robot.ts'

/** A client's share of the queue, which fills while the model is not listening. A message weighs 1 per 100 characters. */
const MAX_QUEUED_WEIGHT = 2000

export type Message =
  | { type: 'enter' | 'exit'; source: string }
  | { type: 'widget'; source: string; tag: string; value: Value; sender?: Client }

/** A model's clients and their messages. The host adds clients and what they send, and passes on what has changed. */
export class HubNet {
  readonly clientInterface: ClientInterface
  /** By name, in order of arrival. */
  readonly clients = new Map<string, Client>()
  /** Clients whose screens may have changed, or who were dismissed. The host empties this. */
  readonly touched = new Set<Client>()
  readonly queue = new MessageQueue<Message>()
  readonly narrowcastPlots = new Set<string>()
  mirrorView = true
  /** On from the start, unlike NetLogo's, so that an activity works with no setting touched. */
  mirrorPlots = true

  /** The current message. */
  fetched: Message | undefined
  readonly robots = new Map<Client, { intervalMs: number; due: number }>()

  private running = false
  private localCount = 0
  private readonly host: Host

  constructor({ model, host }: { model: Model; host: Host }) {
    this.host = host
    this.clientInterface = new ClientInterface(model.clientWidgets)
  }

  // For the host.

  enter(name: string): Client {
    return this.add(new Client(name, false))
  }

  exit(client: Client): void {
    if (this.remove(client)) this.queue.add({ type: 'exit', source: client.name })
  }

  /** Takes what a client's widget has sent. */
  receive(client: Client, widget: number, tag: string, value: Literal): void {
    if (!this.isHere(client)) return
    if ('variable' in this.clientInterface.widgets[widget]) client.remember(widget, value)
    this.enqueueFrom(client, tag, value)
  }

  isMirrored(plotName: string): boolean {
    return (
      this.mirrorPlots && !this.narrowcastPlots.has(plotName) && this.clientInterface.plotNamed(plotName) !== undefined
    )
  }

  /** Drops the overrides and perspectives that name agents which viewers have seen die. */
  forgetAgents(isGone: (kind: SeenKind, id: number) => boolean): void {
    for (const client of this.clients.values()) {
      if (client.overrides.clear(isGone)) this.touched.add(client)
      if (!client.perspective || !isGone(client.perspective.kind, client.perspective.id)) continue
      client.perspective = null
      this.touched.add(client)
    }
  }

  // For the primitives.

  /** The first reset keeps those who came while `startup` was still asking the teacher something. */
  reset(): void {
    if (this.running) for (const name of this.clients.keys()) this.dismiss(name, 'reset')
    this.running = true
  }

  get isRunning(): boolean {
    return this.running
  }

  requireRunning(): this {
    return this.running ? this : raise('Not logged in. Please use the hubnet-reset command.')
  }

  isMessageWaiting(): boolean {
    return this.queue.isWaiting(() => this.pause())
  }

  /** Lets messages arrive. */
  pause(): void {
    this.host.wait(PAUSE_SECONDS)
    for (const [client, robot] of this.robots) {
      if (this.host.now() < robot.due) continue
      robot.due = this.host.now() + robot.intervalMs
      const action = randomAction(this.clientInterface.widgets)
      if (action) this.enqueueFrom(client, action.tag, action.value)
    }
  }

  fetch(): void {
    const message = this.requireRunning().queue.take()
    this.fetched = message
    if (!message) raise('There is no data waiting. Check hubnet-message-waiting? before fetching.')
    if (message.type === 'widget' && message.sender) message.sender.queued -= weightOf(message.value)
  }

  get message(): Message {
    this.requireRunning()
    return this.fetched ?? raise('The data has not been fetched. Use hubnet-fetch-message first.')
  }

  /** The client of this name, marked as changed. */
  touch(name: string): Client | undefined {
    const client = this.clients.get(name)
    if (client) this.touched.add(client)
    return client
  }

  /** As in NetLogo, each attempt to reach someone who is not here queues an exit for them. */
  addressees(who: Value): Client[] {
    this.requireRunning()
    const found: Client[] = []
    for (const name of isList(who) ? who : [who]) {
      if (typeof name !== 'string') {
        const item = formatValue(name, 'readable')
        raise(
          (primitive) => `${primitive.toUpperCase()} expected a string or a list of strings, but one item is ${item}.`,
        )
      }
      const client = this.clients.get(name)
      if (client) found.push(client)
      else this.queue.addToBatch({ type: 'exit', source: name })
    }
    return found
  }

  /** `audience` is asked only once the tag and the value have been checked. */
  send(tag: string, value: Value, audience: () => Iterable<Client>): void {
    const receivers = this.clientInterface.receiversOf(tag)
    requireSendable(value)
    for (const client of audience()) {
      for (const widget of receivers) this.show(client, widget, tag, value)
      if (tag === VIEW) client.wipesDrawing = true
      if (tag === ALL_PLOTS) {
        client.wipesPlots = true
        for (const plot of client.plots.values()) plot.clear()
      }
      if (tag === VIEW || tag === ALL_PLOTS) this.touched.add(client)
    }
  }

  dismiss(name: string, reason: Dismissal): void {
    const client = this.touch(name)
    if (!client) return
    client.dismissal = reason
    this.remove(client)
    this.queue.addToBatch({ type: 'exit', source: name })
  }

  /** With an interval, the client is a robot that uses the controls at random. */
  addLocalClient(robotIntervalMs?: number): void {
    this.requireRunning()
    let name = `Local ${this.localCount++}`
    while (this.clients.has(name)) name = `Local ${this.localCount++}`
    const client = this.add(new Client(name, true))
    if (robotIntervalMs !== undefined) this.robots.set(client, { intervalMs: robotIntervalMs, due: 0 })
  }

  private add(client: Client): Client {
    // A student may have chosen a local client's name.
    this.dismiss(client.name, 'kicked')
    this.clients.set(client.name, client)
    const message: Message = { type: 'enter', source: client.name }
    if (client.isLocal) this.queue.addToBatch(message)
    else this.queue.add(message)
    return client
  }

  private isHere(client: Client): boolean {
    return this.clients.get(client.name) === client
  }

  private remove(client: Client): boolean {
    this.robots.delete(client)
    return this.isHere(client) && this.clients.delete(client.name)
  }

  private enqueueFrom(sender: Client, tag: string, value: Literal): void {
    if (sender.queued >= MAX_QUEUED_WEIGHT) return
    sender.queued += weightOf(value)
    this.queue.add({ type: 'widget', source: sender.name, tag, value, sender })
  }

  private show(client: Client, index: number, tag: string, value: Value): void {
    const widget = this.clientInterface.widgets[index]
    const shown = valueShown(widget, value)
    if (shown === undefined || client.isLocal) return
    const changed = !equals(shown, client.shownIn(index) ?? savedValue(widget))
    if (changed) {
      client.show(index, shown)
      this.touched.add(client)
    }
    // Models rely on these echoes to learn a client's settings. A slider echoes even when it has not moved.
    const echoes = widget.type === 'slider' || (changed && (widget.type === 'switch' || widget.type === 'chooser'))
    if (echoes) this.enqueueFrom(client, tag, shown)
  }
}

function weightOf(value: Value): number {
  return typeof value === 'string' ? 1 + Math.floor(value.length / 100) : 1
}

function requireSendable(value: Value): void {
  if (isList(value)) value.forEach(requireSendable)
  else if (typeof value === 'object' && value !== null) {
    raise(`HubNet can send numbers, strings, true, false and lists of them, but not ${formatValue(value)}.`)
  }
}
