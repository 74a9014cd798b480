import { Type, type TypeSet } from '@bale/lang'
import { PATCH, TURTLE, type Agent, type AgentKind } from './agent.ts'

/** Every agentset has a definite order, and every shuffle, selection and sum starts from it. */
export abstract class AgentSet<Member extends Agent = Agent> {
  constructor(readonly kind: AgentKind) {}

  get type(): TypeSet {
    if (this.kind === TURTLE) return Type.turtleset
    return this.kind === PATCH ? Type.patchset : Type.linkset
  }

  /** What `turtles`, `patches`, `links` and breeds print as; null for every other set. */
  abstract get name(): string | null

  /** Whether `slots` may hold dead agents. */
  abstract get keepsDead(): boolean

  /** What a shuffle draws from. A live set's array may change with the next birth or death. */
  abstract slots(): readonly Member[]

  /** The living members, in order. A live set's array may change with the next birth or death. */
  abstract members(): readonly Member[]

  abstract count(): number

  abstract has(agent: Agent): boolean

  isEmpty(): boolean {
    return this.count() === 0
  }
}

let latestMark = 0

/** A number that no agent's `mark` holds yet. Marking with it makes a set of agents that costs no memory. */
export function newMark(): number {
  return ++latestMark
}

/** Up to this size a search is quicker than marking. */
const SMALL_SET = 16

/** A fixed array of agents. Dead ones keep their slots, since a shuffle still spends draws on them. */
export class Snapshot<Member extends Agent = Agent> extends AgentSet<Member> {
  private mark = -1

  constructor(
    kind: AgentKind,
    private readonly agents: readonly Member[],
  ) {
    super(kind)
  }

  get name(): string | null {
    return null
  }

  get keepsDead(): boolean {
    return this.kind !== PATCH
  }

  slots(): readonly Member[] {
    return this.agents
  }

  members(): readonly Member[] {
    return this.count() === this.agents.length ? this.agents : this.agents.filter((agent) => !agent.dead)
  }

  count(): number {
    const { agents } = this
    if (this.kind === PATCH) return agents.length
    let count = 0
    for (let index = 0; index < agents.length; index++) if (!agents[index].dead) count++
    return count
  }

  override isEmpty(): boolean {
    const { agents } = this
    for (let index = 0; index < agents.length; index++) if (!agents[index].dead) return false
    return true
  }

  has(agent: Agent): boolean {
    if (agent.dead) return false
    const agents: readonly Agent[] = this.agents
    if (agents.length <= SMALL_SET) return agents.includes(agent)
    if (this.mark !== latestMark) {
      this.mark = newMark()
      for (const member of agents) member.mark = this.mark
    }
    return agent.mark === this.mark
  }
}
