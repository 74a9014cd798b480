import { type Actor, OBSERVER, PATCH, readVariables, type TextLog, type World } from '@bale/engine'
import type { AgentKindName } from '@bale/model'
import {
  type AgentMonitor,
  type Inspection,
  MAX_AGENT_MONITORS,
  type MonitoredVariable,
  subjectOf,
} from '@bale/protocol'
import { findByKeys, keyNames, type Keys, keysOf, kindOf } from './agent-keys.ts'
import { now } from './clock.ts'

const MAX_VALUE_LENGTH = 1000
const USUAL_RADIUS = 3
/** Digits that change faster than this cannot be read. */
const RUNNING_INTERVAL_MS = 150
/** Values that are slow to print are read less often, so that they take at most this share of the time. */
const TIME_SHARE = 0.05
const TOO_MANY = `At most ${MAX_AGENT_MONITORS} agent monitors can be open. Close one to open another.\n`

export interface SavedMonitor extends Pick<AgentMonitor, 'id' | 'raised' | 'kind' | 'name'> {
  radius: number
  keys: Keys
  hadAgent: boolean
}

export interface OpenMonitor extends Omit<SavedMonitor, 'hadAgent'> {
  /** Who numbers are used again after `clear-all`, so a turtle or a link is held, not looked up. */
  actor: Actor | null
  refusals: Map<string, MonitoredVariable['refusal']>
}

/** The room's open agent monitors. They outlive edits. */
export class AgentMonitors {
  private open: OpenMonitor[] = []
  private raisings = 0
  private shown: AgentMonitor[] | null = null
  private readAt = 0
  private cost = 0

  constructor(private readonly commandCenter: TextLog) {}

  find(id: number): OpenMonitor | undefined {
    return this.open.find((monitor) => monitor.id === id)
  }

  /** Brings the agent's monitor to the front, if it has one. Given only a kind, the monitor waits for its keys. */
  inspect(target: Actor | AgentKindName, radius = USUAL_RADIUS): void {
    const known = this.open.find((monitor) =>
      typeof target === 'string' ? monitor.kind === target && monitor.name === '' : shows(monitor, target),
    )
    if (!known && this.open.length >= MAX_AGENT_MONITORS) {
      if (!this.commandCenter.text.endsWith(TOO_MANY)) this.commandCenter.append(TOO_MANY)
      return
    }
    const raised = ++this.raisings
    const kind = typeof target === 'string' ? target : kindOf(target)
    const monitor = known ?? { id: raised, raised, kind, radius, name: '', keys: {}, actor: null, refusals: new Map() }
    monitor.raised = raised
    if (typeof target !== 'string') turnTo(monitor, target)
    this.open = [monitor, ...this.open.filter((other) => other !== monitor)]
    this.noteChange()
  }

  stopInspecting(actor: Actor): void {
    this.close((monitor) => shows(monitor, actor))
  }

  closeDead(world: World): void {
    this.close((monitor) => monitor.name !== '' && !livingActor(world, monitor))
  }

  close(isMeant: (monitor: OpenMonitor) => boolean): void {
    this.open = this.open.filter((monitor) => !isMeant(monitor))
    this.noteChange()
  }

  /** The next frame reads the values, however lately they were read. */
  noteChange(): void {
    this.shown = null
  }

  describe(world: World, isRunning: boolean): Inspection {
    const began = now()
    const interval = Math.max(isRunning ? RUNNING_INTERVAL_MS : 0, this.cost / TIME_SHARE)
    if (!this.shown || began >= this.readAt + interval) {
      this.shown = this.open.map((monitor) => describe(world, monitor))
      this.readAt = began
      // One pause of the process is no reason to slow down.
      this.cost = Math.min(now() - began, this.cost * 2 + 1)
    }
    const nouns = (breeds: readonly { singular: string }[]): string[] => breeds.map((breed) => breed.singular)
    return {
      agentMonitors: this.shown,
      breedNouns: { turtle: nouns(world.turtleBreeds), link: nouns(world.linkBreeds) },
    }
  }

  save(): SavedMonitor[] {
    return this.open.map(({ actor, refusals: _refusals, ...kept }) => ({ ...kept, hadAgent: actor?.dead === false }))
  }

  /** Finds the agents again in a world that was rebuilt by an edit or a restart. */
  restore(world: World, saved: readonly SavedMonitor[]): void {
    this.open = saved.map(({ hadAgent, ...kept }) => {
      const actor = hadAgent ? findByKeys(world, kept.kind, kept.keys) : null
      return { ...kept, actor, refusals: new Map() }
    })
    this.raisings = Math.max(this.raisings, ...saved.map(({ raised }) => raised))
    this.noteChange()
  }
}

export function turnTo(monitor: OpenMonitor, actor: Actor): void {
  Object.assign(monitor, { actor, name: actor.name, keys: keysOf(actor) })
  monitor.refusals.clear()
}

export function livingActor(world: World, { kind, keys, actor }: OpenMonitor): Actor | null {
  // Resizing the world makes new patches.
  if (kind === 'patch') return findByKeys(world, kind, keys)
  return actor?.dead === false ? actor : null
}

function shows(monitor: OpenMonitor, actor: Actor): boolean {
  return monitor.actor === actor || (monitor.kind === 'patch' && actor.kind === PATCH && monitor.name === actor.name)
}

function describe(world: World, monitor: OpenMonitor): AgentMonitor {
  const { id, raised, kind, keys, refusals } = monitor
  const actor = livingActor(world, monitor)
  const agent = actor?.kind === OBSERVER ? null : actor
  const names = keyNames(world, kind)
  const variables = actor
    ? readVariables(world, actor, MAX_VALUE_LENGTH)
    : names.map((name) => ({ name, text: String(keys[name] ?? '') }))
  // A change of breed changes the name.
  const name = (monitor.actor ?? monitor).name
  return {
    id,
    raised,
    kind,
    name: actor?.name ?? name,
    dead: !actor && name !== '',
    subject: agent && subjectOf(agent),
    radius: agent && !world.is3d ? monitor.radius : null,
    perspective: agent && agent === world.subject ? world.perspective : 'observe',
    variables: variables.map((variable) => ({
      ...variable,
      ...(names.includes(variable.name) && { isKey: true }),
      ...(refusals.has(variable.name) && { refusal: refusals.get(variable.name) }),
    })),
  }
}
