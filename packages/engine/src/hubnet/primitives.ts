import { raise } from '../errors.ts'
import { type Primitive, type Primitives, withRuntime } from '../primitives/primitive.ts'
import type { Value } from '../values/value.ts'
import { shownText } from './client-interface.ts'
import type { Client } from './client.ts'
import type { HubNet, Message } from './hubnet.ts'
import { narrowcastPrimitives } from './narrowcast-primitives.ts'
import { viewPrimitives } from './view-primitives.ts'

type WidgetMessage = Extract<Message, { type: 'widget' }>
type ScreenAction = (client: Client, value: Value) => void

function widgetMessage({ message }: HubNet, primitive: string): WidgetMessage {
  if (message.type === 'widget') return message
  return raise(
    `${primitive} cannot be used on an ${message.type} message. Use hubnet-${message.type}-message? instead.`,
  )
}

function act(hubnet: HubNet, clients: Iterable<Client>, action: ScreenAction, value: Value): void {
  for (const client of clients) {
    action(client, value)
    hubnet.touched.add(client)
  }
}

function toSome(action: ScreenAction): Primitive {
  return withRuntime(({ hubnet }, who: Value, value: Value) => act(hubnet, hubnet.addressees(who), action, value))
}

function toAll(action: ScreenAction): Primitive {
  return withRuntime(({ hubnet }, value: Value) => {
    if (hubnet.isRunning) act(hubnet, hubnet.clients.values(), action, value)
  })
}

const appendMessage: ScreenAction = (client, value) => client.messages.append(`${shownText(value)}\n\n`)
const clearMessages: ScreenAction = (client) => client.messages.clear()
const alert: ScreenAction = (client, value) => client.alert(shownText(value))

function waitingFor(noun: string, count: (hubnet: HubNet) => number): Primitive {
  return withRuntime(({ hubnet, host }, wanted: number, milliseconds: number) => {
    const deadline = host.now() + milliseconds
    while (count(hubnet.requireRunning()) < wanted) {
      if (host.now() >= deadline)
        raise(`waited ${milliseconds}ms for ${wanted} ${noun}, but only got ${count(hubnet)}.`)
      hubnet.pause()
    }
  })
}

export const hubnetPrimitives: Primitives = {
  'hubnet-reset': withRuntime(({ hubnet }) => hubnet.reset()),
  'hubnet-clients-list': withRuntime(({ hubnet }) => [...hubnet.clients.keys()]),
  'hubnet-kick-client': withRuntime(({ hubnet }, name: string) => hubnet.dismiss(name, 'kicked')),
  'hubnet-kick-all-clients': withRuntime(({ hubnet }) => {
    for (const name of hubnet.clients.keys()) hubnet.dismiss(name, 'kicked')
  }),

  'hubnet-message-waiting?': withRuntime(({ hubnet }) => hubnet.isMessageWaiting()),
  'hubnet-fetch-message': withRuntime(({ hubnet }) => hubnet.fetch()),
  'hubnet-message-source': withRuntime(({ hubnet }) => hubnet.message.source),
  'hubnet-enter-message?': withRuntime(({ hubnet }) => hubnet.message.type === 'enter'),
  'hubnet-exit-message?': withRuntime(({ hubnet }) => hubnet.message.type === 'exit'),
  'hubnet-message': withRuntime(({ hubnet }) => widgetMessage(hubnet, 'hubnet-message').value),
  'hubnet-message-tag': withRuntime(({ hubnet }) => widgetMessage(hubnet, 'hubnet-message-tag').tag),

  'hubnet-send': withRuntime(({ hubnet }, who: Value, tag: string, value: Value) => {
    hubnet.requireRunning().send(tag, value, () => hubnet.addressees(who))
  }),
  // Before a reset a broadcast does nothing, unchecked. The Memory activity relies on that.
  'hubnet-broadcast': withRuntime(({ hubnet }, tag: string, value: Value) => {
    if (hubnet.isRunning) hubnet.send(tag, value, () => hubnet.clients.values())
  }),
  'hubnet-send-message': toSome(appendMessage),
  'hubnet-broadcast-message': toAll(appendMessage),
  'hubnet-send-clear-output': toSome(clearMessages),
  'hubnet-broadcast-clear-output': toAll(clearMessages),
  '__hubnet-send-user-message': toSome(alert),
  '__hubnet-broadcast-user-message': toAll(alert),

  '__hubnet-set-view-mirroring': withRuntime(({ hubnet }, on: boolean) => void (hubnet.mirrorView = on)),
  '__hubnet-set-plot-mirroring': withRuntime(({ hubnet }, on: boolean) => void (hubnet.mirrorPlots = on)),
  '__hubnet-in-q-size': withRuntime(({ hubnet }) => hubnet.queue.length),
  // Nothing queues on the way out: changes are merged, so a client is at most one update behind.
  '__hubnet-out-q-size': withRuntime(({ hubnet: { clients, touched } }) => {
    const behind = [...clients.values()].filter((client) => !client.isLocal && touched.has(client))
    return behind.length / Math.max(1, clients.size)
  }),

  '__hubnet-create-client': withRuntime(({ hubnet }) => hubnet.addLocalClient()),
  '__hubnet-robo-client': withRuntime(({ hubnet }, intervalMs: number) => hubnet.addLocalClient(intervalMs)),
  '__hubnet-send-from-local-client': withRuntime(({ hubnet }, source: string, tag: string, value: Value) => {
    if (!hubnet.requireRunning().clients.get(source)?.isLocal) raise(`There is no local client named ${source}.`)
    hubnet.queue.addToBatch({ type: 'widget', source, tag, value })
  }),
  '__hubnet-wait-for-clients': waitingFor('clients', (hubnet) => hubnet.clients.size),
  '__hubnet-wait-for-messages': waitingFor('messages', (hubnet) => hubnet.queue.length),

  ...viewPrimitives,
  ...narrowcastPrimitives,
}
