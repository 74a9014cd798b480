import { PATCH, type Agent } from './agent.ts'
import { AgentSet } from './agentset.ts'
import type { Patch } from './patch.ts'

/** The set `patches`: rows from the top, each from the left. */
export class AllPatches extends AgentSet<Patch> {
  /** Replaced, never changed, when the world is resized. */
  agents: readonly Patch[] = []
  private ascending = new Int32Array(0)
  private spare: Int32Array | null = null

  constructor() {
    super(PATCH)
  }

  get name(): string {
    return 'patches'
  }

  get keepsDead(): boolean {
    return false
  }

  slots(): readonly Patch[] {
    return this.agents
  }

  members(): readonly Patch[] {
    return this.agents
  }

  count(): number {
    return this.agents.length
  }

  /** Every patch's index, in order, in an array that the caller may change. */
  borrowIndexes(): Int32Array {
    const { length } = this.agents
    if (this.ascending.length !== length) this.ascending = new Int32Array(length).map((_, index) => index)
    const indexes = this.spare?.length === length ? this.spare : new Int32Array(length)
    this.spare = null
    indexes.set(this.ascending)
    return indexes
  }

  /** Saves the next borrower a large allocation. A caller that is cut short need not. */
  returnIndexes(indexes: Int32Array): void {
    this.spare = indexes
  }

  has(agent: Agent): boolean {
    return agent.kind === PATCH
  }
}
