import { PATCH, type Agent } from './agent.ts'
import { AgentSet } from './agentset.ts'
import type { Patch } from './patch.ts'

/** The set `patches`: rows from the top, each from the left. */
export class AllPatches extends AgentSet<Patch> {
  /** Replaced, never changed, when the world is resized. */
  agents: readonly Patch[] = []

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

  has(agent: Agent): boolean {
    return agent.kind === PATCH
  }
}
