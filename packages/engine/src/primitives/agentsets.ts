import { Type, type PrimitiveNode } from '@bale/lang'
import { agentSource, eachInOrder, eachShuffled } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { anyOf, collect, emitTest, filterOf } from '../compile/filters.ts'
import { is } from '../compile/rewrite.ts'
import { RuntimeError } from '../errors.ts'
import { isAgentSet } from '../values/value.ts'
import { LINK, PATCH, TURTLE, type Actor, type Agent, type AgentKind } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import { emitOf } from './of.ts'
import { DRAWS, READS, special, withRuntime, withSelf, type Primitive, type Primitives } from './primitive.ts'

const filter: Primitive = special((context, node) => {
  const { source, eachMatch } = filterOf(context, node)
  return context.constant(js`new ${Snapshot}(${source.kind}, ${collect(context, eachMatch)})`)
}, READS)

const anyMatch: Primitive = special((context, node) => anyOf(context, filterOf(context, node).eachMatch), READS)

function inlineCount(context: Context, node: PrimitiveNode): Code {
  const [agents] = node.inputs
  if (is(agents, 'with') || is(agents, 'other with')) return filterOf(context, agents).count()
  return agentSource(context, node, 0).count()
}

function emptySet(kind: AgentKind): Primitive {
  return special(() => js`${new Snapshot(kind, [])}`, READS)
}

const NO_MYSELF = 'There is no agent for MYSELF to refer to.'

export const agentsetPrimitives: Primitives = {
  self: special((context) => context.constant(context.self.code), READS),
  myself: special((context, node) => {
    const myself = context.constant(context.around.myself)
    context.failIf(
      js`${myself} === null || ${myself} === ${context.world.observer}`,
      node,
      js`new ${RuntimeError}(${NO_MYSELF})`,
    )
    return myself
  }, READS),
  of: special(emitOf, DRAWS),

  with: filter,
  'other with': filter,
  'any? with': anyMatch,
  'any? other with': anyMatch,
  'one-of with': special((context, node) => {
    const source = agentSource(context, node, 0)
    const found = context.variable(null)
    eachShuffled(context, source, (member, loop) => {
      const passes = emitTest(context, member, node.inputs[1], node)
      context.line(js`if (${passes}) { ${found} = ${member.self.code}; break ${loop}; }`)
    })
    return found
  }, DRAWS),
  'all?': special((context, node) => {
    const source = agentSource(context, node, 0)
    const block = node.inputs[1]
    const holds = context.variable(true)
    eachInOrder(context, source, block, (member, loop) => {
      context.line(js`if (!${emitTest(context, member, block, node)}) { ${holds} = false; break ${loop}; }`)
    })
    return holds
  }, READS),

  count: withRuntime((_runtime, set: AgentSet) => set.count(), { ...READS, inline: inlineCount }),
  'any?': withRuntime((_runtime, set: AgentSet) => !set.isEmpty(), {
    ...READS,
    inline: (context, node) => context.constant(js`!${agentSource(context, node, 0).isEmpty()}`),
  }),
  other: withSelf((_runtime, self: Actor, set: AgentSet) => without(set, (agent) => agent === self), {
    ...READS,
    inline(context, node) {
      const source = agentSource(context, { ...node, inputs: [node] }, 0, Type.agentset)
      return context.constant(js`new ${Snapshot}(${source.kind}, ${source.toArray()})`)
    },
  }),
  'who-are-not': withRuntime(
    (_runtime, set: AgentSet, excluded: Agent | AgentSet) =>
      without(set, (agent) => (isAgentSet(excluded) ? excluded.has(agent) : agent === excluded)),
    READS,
  ),

  'no-turtles': emptySet(TURTLE),
  'no-patches': emptySet(PATCH),
  'no-links': emptySet(LINK),
}

function without(set: AgentSet, isExcluded: (agent: Agent) => boolean): AgentSet {
  return new Snapshot(
    set.kind,
    set.slots().filter((agent) => !agent.dead && !isExcluded(agent)),
  )
}
