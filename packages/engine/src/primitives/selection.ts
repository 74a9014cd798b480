import { Type, type PrimitiveNode } from '@bale/lang'
import { agentSource, eachInOrder, eachShuffled, type AgentSource } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import { isOfType, type Context } from '../compile/context.ts'
import { is } from '../compile/rewrite.ts'
import { raise } from '../errors.ts'
import { numberText } from '../math/number-text.ts'
import type { RandomGenerator } from '../random/generator.ts'
import { compareNumbers } from '../values/order.ts'
import { isList, type List, type Value } from '../values/value.ts'
import type { Agent, AgentKind } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import { DRAWS, READS, special, withRuntime, type Primitive, type Primitives } from './primitive.ts'

// Choosing some of a set's agents or a list's items. Every draw is NetLogo's, needed or not.

function oneOf(random: RandomGenerator, source: List | AgentSet): Value {
  if (isList(source)) {
    if (source.length === 0) raise((name) => `${name.toUpperCase()} got an empty list as input.`)
    return source[random.nextInt(source.length)]
  }
  return oneAgentOf(random, source.members())
}

function oneAgentOf(random: RandomGenerator, agents: readonly Agent[]): Agent | null {
  return agents.length === 0 ? null : agents[random.nextInt(agents.length)]
}

function inlineOneOf(context: Context, node: PrimitiveNode): Code | null {
  const { world } = context
  const [source] = node.inputs
  if (is(source, 'neighbors') || is(source, 'neighbors4')) {
    const neighborhood = source.syntax.name === 'neighbors' ? js`${world}.neighbors` : js`${world}.neighbors4`
    const { patchIndex } = context.requireKinds(source.syntax.runBy, source)
    return context.constant(js`${neighborhood}.oneOf(${patchIndex}, ${world}.random)`)
  }
  if (context.typeOf(source) & ~Type.agentset) return null
  const agents = agentSource(context, node, 0)
  return context.constant(js`${oneAgentOf}(${world}.random, ${agents.living()})`)
}

function requestedCount(count: number): number {
  if (count <= -1) raise((name) => `First input to ${name.toUpperCase()} can't be negative.`)
  return Math.trunc(count)
}

function requireEnoughAgents(requested: number, available: number): void {
  if (requested > available)
    raise(`Requested ${numberText(requested)} random agents from a set of only ${available} agents.`)
}

/** Goes through the items in order, and takes each with the chance that leaves all choices equally likely. */
function sample<Item>(random: RandomGenerator, items: readonly Item[], count: number): Item[] {
  const taken: Item[] = []
  for (let index = 0; taken.length < count; index++) {
    if (random.nextInt(items.length - index) < count - taken.length) taken.push(items[index])
  }
  return taken
}

function sampleAgents(random: RandomGenerator, agents: readonly Agent[], count: number): Agent[] {
  if (count === 1) return [agents[random.nextInt(agents.length)]]
  if (count !== 2) return sample(random, agents, count)
  const first = random.nextInt(agents.length)
  const second = random.nextInt(agents.length - 1)
  return second >= first ? [agents[first], agents[second + 1]] : [agents[second], agents[first]]
}

function nOf(random: RandomGenerator, count: number, source: List | AgentSet): Value {
  if (isList(source)) {
    if (count > source.length)
      raise(`Requested ${numberText(count)} random items from a list of length ${source.length}.`)
    return count === source.length ? source : sample(random, source, count)
  }
  const agents = source.members()
  requireEnoughAgents(count, agents.length)
  return new Snapshot(source.kind, sampleAgents(random, agents, count))
}

/** Finds the best number that the block gives, and who gives it: one agent, and an array only if there is a tie. */
function emitBest(
  context: Context,
  node: PrimitiveNode,
  beats: Code,
  worst: number,
): { source: AgentSource; winner: Code; tied: Code } {
  const source = agentSource(context, node, 0)
  const block = node.inputs[1]
  const best = context.variable(worst > 0 ? js`1 / 0` : js`-1 / 0`)
  const winner = context.variable(null)
  const tied = context.variable(null)
  eachInOrder(context, source, block, (member) => {
    const value = member.evaluate(block)
    const agent = member.self.code
    context.block(js`if (${isOfType(value, context.typeOf(block), Type.number)})`, () => {
      context.line(js`if (${value} ${beats} ${best}) { ${best} = ${value}; ${winner} = ${agent}; ${tied} = null; }`)
      context.line(js`else if (${value} === ${best}) (${tied} ??= [${winner}]).push(${agent});`)
    })
  })
  return { source, winner, tied }
}

function bestOne(beats: Code, worst: number): Primitive {
  return special((context, node) => {
    const { winner, tied } = emitBest(context, node, beats, worst)
    return context.constant(js`${breakTie}(${context.world}.random, ${winner}, ${tied})`)
  }, DRAWS)
}

function breakTie(random: RandomGenerator, winner: Agent | null, tied: readonly Agent[] | null): Agent | null {
  if (tied !== null) return tied[random.nextInt(tied.length)]
  if (winner !== null) random.nextInt(1)
  return winner
}

function allBest(beats: Code, worst: number): Primitive {
  return special((context, node) => {
    const { source, winner, tied } = emitBest(context, node, beats, worst)
    return context.constant(js`new ${Snapshot}(${source.kind}, ${tied} ?? (${winner} === null ? [] : [${winner}]))`)
  }, READS)
}

/** `sign` is 1 for the least and -1 for the greatest. */
function bestFew(sign: number): Primitive {
  return special((context, node) => {
    const requested = context.input(node, 0)
    context.blame(node)
    const count = context.constant(js`${requestedCount}(${requested})`)
    const source = agentSource(context, node, 1)
    const block = node.inputs[2]
    const available = source.count()
    context.blame(node)
    context.line(js`${requireEnoughAgents}(${count}, ${available});`)
    const [agents, keys] = [context.constant(js`[]`), context.constant(js`[]`)]
    eachShuffled(context, source, (member) => {
      const key = member.evaluate(block)
      context.line(js`if (typeof ${key} === 'number') { ${agents}.push(${member.self.code}); ${keys}.push(${key}); }`)
    })
    return context.constant(js`${takeBest}(${source.kind}, ${agents}, ${keys}, ${count}, ${sign})`)
  }, DRAWS)
}

function takeBest(
  kind: AgentKind,
  agents: readonly Agent[],
  keys: readonly number[],
  count: number,
  sign: number,
): AgentSet {
  const order = Array.from(agents.keys()).sort((a, b) => sign * compareNumbers(keys[a], keys[b]))
  return new Snapshot(
    kind,
    order.slice(0, count).map((index) => agents[index]),
  )
}

export const selectionPrimitives: Primitives = {
  'one-of': withRuntime(({ world }, source: List | AgentSet) => oneOf(world.random, source), {
    ...DRAWS,
    inline: inlineOneOf,
  }),
  'n-of': withRuntime(
    ({ world }, count: number, source: List | AgentSet) => nOf(world.random, requestedCount(count), source),
    DRAWS,
  ),
  'up-to-n-of': withRuntime(({ world }, most: number, source: List | AgentSet) => {
    const count = requestedCount(most)
    return count >= (isList(source) ? source.length : source.count()) ? source : nOf(world.random, count, source)
  }, DRAWS),
  shuffle: withRuntime(({ world }, list: List) => {
    const items = list.slice()
    for (let last = items.length - 1; last > 0; last--) {
      const chosen = world.random.nextInt(last + 1)
      const item = items[chosen]
      items[chosen] = items[last]
      items[last] = item
    }
    return items
  }, DRAWS),
  'max-one-of': bestOne(js`>`, -1),
  'min-one-of': bestOne(js`<`, 1),
  'with-max': allBest(js`>`, -1),
  'with-min': allBest(js`<`, 1),
  'max-n-of': bestFew(-1),
  'min-n-of': bestFew(1),
}
