import type { AgentSet, Breed, Context, Link, Turtle, WorldAccess } from '@bale/engine/extension'
import { pollOf } from '../common/poll.ts'
import { Network } from './network.ts'

export interface NwState {
  /** Null for the default, which is all turtles and links. */
  scope: Scope | null
}

export type NwContext = Context<NwState>

/** Tells, at next to no cost, whether an agentset has gained or lost members. */
class SetWatcher<Member extends Turtle | Link> {
  /** The set itself if it is a breed. Any other can only lose members, and then so does the world. */
  private readonly witness: Breed<Member>
  private changes = -1
  private count = -1

  constructor(
    readonly agents: AgentSet<Member>,
    all: Breed<Member>,
  ) {
    this.witness = agents.name === null ? all : (agents as Breed<Member>)
  }

  /** Since the last call. */
  hasChanged(): boolean {
    if (this.changes === this.witness.changes) return false
    const countBefore = this.count
    this.changes = this.witness.changes
    this.count = this.agents.count()
    return this.witness === this.agents || this.count !== countBefore
  }
}

/** What NetLogo calls a context: the sets whose network the primitives work on. */
export class Scope {
  private readonly watchers: [SetWatcher<Turtle>, SetWatcher<Link>]
  private latest: Network | null = null

  constructor(
    world: WorldAccess,
    readonly turtles: AgentSet<Turtle>,
    readonly links: AgentSet<Link>,
  ) {
    this.watchers = [new SetWatcher(turtles, world.turtles), new SetWatcher(links, world.links)]
  }

  network(context: NwContext): Network {
    for (const watcher of this.watchers) if (watcher.hasChanged()) this.latest = null
    return (this.latest ??= new Network(this.turtles.members(), this.links.members(), pollOf(context)))
  }
}

export function scopeOf({ state, world }: NwContext): Scope {
  return (state.scope ??= new Scope(world, world.turtles, world.links))
}

export function networkOf(context: NwContext): Network {
  return scopeOf(context).network(context)
}

/** The network, and the calling turtle's node in it. */
export function callerIn(context: NwContext): [network: Network, node: number] {
  const network = networkOf(context)
  return [network, network.requireNode(context.self as Turtle)]
}
