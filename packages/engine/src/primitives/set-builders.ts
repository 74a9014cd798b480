import { Type } from '@bale/lang'
import { raise } from '../errors.ts'
import { wrongType } from '../values/checks.ts'
import { formatValue } from '../values/format.ts'
import { isAgent, isAgentSet, isList, type List, type Value } from '../values/value.ts'
import { KIND_NAMES, LINK, PATCH, TURTLE, type Agent, type AgentKind } from '../world/agent.ts'
import { newMark, Snapshot } from '../world/agentset.ts'
import { READS, withRuntime, type Primitive, type Primitives } from './primitive.ts'

const WANTED = {
  [TURTLE]: Type.turtleset | Type.turtle,
  [PATCH]: Type.patchset | Type.patch,
  [LINK]: Type.linkset | Type.link,
}

/** Gathers agents in order of first appearance. */
class SetBuilder {
  readonly agents: Agent[] = []
  private readonly mark = newMark()

  constructor(private readonly kind: AgentKind) {}

  /** Reports false if `value` holds no agents of this kind. */
  add(value: Value): boolean {
    if (value === null) return true
    if (isList(value)) {
      for (const item of value) if (!this.add(item)) this.refuseItem(value, item)
    } else if (isAgentSet(value) && value.kind === this.kind) {
      const slots = value.slots()
      for (let index = 0; index < slots.length; index++) if (!slots[index].dead) this.addAgent(slots[index])
    } else if (isAgent(value) && value.kind === this.kind) {
      this.addAgent(value)
    } else {
      return false
    }
    return true
  }

  private addAgent(agent: Agent): void {
    if (agent.mark === this.mark) return
    agent.mark = this.mark
    this.agents.push(agent)
  }

  private refuseItem(list: List, item: Value): never {
    const noun = KIND_NAMES[this.kind]
    const itemText = formatValue(item, 'readable')
    const fault = isAgentSet(item)
      ? `a different type agentset: ${itemText}`
      : `${itemText} which is NOT a ${noun} or ${noun} agentset`
    return raise(
      (name) =>
        `List inputs to ${name.toUpperCase()} must only contain ${noun}, ${noun} agentset, or list elements.  ` +
        `The list ${formatValue(list, 'readable')} contained ${fault}.`,
    )
  }
}

function setOf(kind: AgentKind): Primitive {
  return withRuntime(
    (_runtime, ...inputs: Value[]) => {
      const builder = new SetBuilder(kind)
      for (const input of inputs) if (!builder.add(input)) throw wrongType(WANTED[kind], input)
      return new Snapshot(kind, builder.agents)
    },
    { ...READS, accepts: 'anything' },
  )
}

export const setBuilderPrimitives: Primitives = {
  'turtle-set': setOf(TURTLE),
  'patch-set': setOf(PATCH),
  'link-set': setOf(LINK),
}
