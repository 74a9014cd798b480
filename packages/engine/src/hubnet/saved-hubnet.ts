import type { Literal } from '@bale/model'
import { Plot } from '../plots/plot.ts'
import { restorePlot, type SavedPlot, savePlot } from '../state/plots.ts'
import { Client, type Screen } from './client.ts'
import type { HubNet, Message } from './hubnet.ts'

type SavedMessage =
  { type: 'enter' | 'exit'; source: string } | { type: 'widget'; source: string; tag: string; value: Literal }

interface SavedClient {
  name: string
  isLocal: boolean
  robotIntervalMs: number | undefined
  screen: Screen
  plots: SavedPlot[]
}

export interface SavedHubNet {
  isRunning: boolean
  mirrorView: boolean
  mirrorPlots: boolean
  narrowcastPlots: string[]
  clients: SavedClient[]
  /** Not yet fetched, the oldest first. */
  queue: SavedMessage[]
  fetched: SavedMessage | undefined
}

export function saveHubNet(hubnet: HubNet): SavedHubNet {
  const { isRunning, mirrorView, mirrorPlots, fetched } = hubnet
  const clients = [...hubnet.clients.values()].map((client) => ({
    name: client.name,
    isLocal: client.isLocal,
    robotIntervalMs: hubnet.robots.get(client)?.intervalMs,
    screen: client.wholeScreen(),
    plots: [...client.plots.values()].map(savePlot),
  }))
  return {
    isRunning,
    mirrorView,
    mirrorPlots,
    narrowcastPlots: [...hubnet.narrowcastPlots],
    clients,
    queue: hubnet.queue.waiting.map(saveMessage),
    fetched: fetched && saveMessage(fetched),
  }
}

/** The model hears of no one entering: it knows them already. */
export function restoreHubNet(hubnet: HubNet, saved: SavedHubNet): void {
  if (saved.isRunning) hubnet.reset()
  hubnet.mirrorView = saved.mirrorView
  hubnet.mirrorPlots = saved.mirrorPlots
  hubnet.fetched = saved.fetched
  for (const name of saved.narrowcastPlots) hubnet.narrowcastPlots.add(name)
  for (const client of saved.clients) restoreClient(hubnet, client)
  for (const message of saved.queue) hubnet.queue.add(message)
}

function saveMessage(message: Message): SavedMessage {
  if (message.type !== 'widget') return message
  // Only a client sends one, and a client has only literals.
  return { type: 'widget', source: message.source, tag: message.tag, value: message.value as Literal }
}

function restoreClient(hubnet: HubNet, { name, isLocal, robotIntervalMs, screen, plots }: SavedClient): void {
  const client = new Client(name, isLocal)
  hubnet.clients.set(name, client)
  if (robotIntervalMs !== undefined) hubnet.robots.set(client, { intervalMs: robotIntervalMs, due: 0 })
  for (const [widget, value] of Object.entries(screen.values ?? {})) client.remember(Number(widget), value)
  for (const { kind, variable, ids, values } of screen.overrides ?? []) {
    ids.forEach((id, index) => client.overrides.set(kind, variable, id, values[index]))
  }
  client.perspective = screen.perspective ?? null
  client.messages.append(screen.messages?.text ?? '')
  for (const saved of plots) {
    const widget = hubnet.clientInterface.plotNamed(saved.name)
    if (!widget) continue
    const plot = new Plot(widget)
    restorePlot(plot, saved)
    client.plots.set(saved.name, plot)
  }
  // A screen that is restored starts from a snapshot, so none of this is news.
  client.takeChanges()
}
