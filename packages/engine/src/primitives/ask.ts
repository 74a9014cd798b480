import { Kind, Type, type Expression, type KindSet, type PrimitiveNode } from '@bale/lang'
import {
  eachShuffled,
  sourceOfSet,
  startShuffle,
  type AgentSource,
  type ShuffleSource,
} from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import { isOfType, kindsIn, mayDie, type Context } from '../compile/context.ts'
import { emitBlock } from '../compile/emit.ts'
import { commandExit } from '../compile/exits.ts'
import { emitFunction, isEmptyBlock } from '../compile/functions.ts'
import { emitSeparateBlock, inNewJob } from '../compile/separate-blocks.ts'
import { RuntimeError } from '../errors.ts'
import { ConcurrentJob, runToEnd } from '../jobs/concurrent.ts'
import { fusedSource } from '../optimize/fusion.ts'
import { orderFreeWrites, tryInStorageOrder } from '../optimize/order-free.ts'
import { deadAgent } from '../values/checks.ts'
import type { AgentSet } from '../world/agentset.ts'
import { Effect, special, type Primitives } from './primitive.ts'

export const askPrimitives: Primitives = {
  ask: special((context, node) => inNewJob(context, node.inputs[1], () => emitAsk(context, node)), {
    effects: Effect.draws,
  }),
  'ask-concurrent': special(emitAskConcurrent, { effects: Effect.draws | Effect.asksConcurrently }),
}

function emitAsk(context: Context, node: PrimitiveNode): void {
  const [target, block] = node.inputs
  const fused = fusedSource(context, target)
  if (fused?.isAllPatches) refuseWholeSets(context, js`${context.world.patches}`, node)
  if (fused) return askSet(context, fused, block)

  const agents = context.input(node, 0)
  const type = context.typeOf(target)
  const kinds = kindsIn(type)
  if (!(type & Type.agentset)) {
    const member = context.forAgents(kinds)
    enterAgent(context, member, agents, node)
    return emitSeparateBlock(member, block)
  }
  refuseWholeSets(context, agents, node)
  if (!(type & Type.agent)) return askSet(context, sourceOfSet(context, agents, kinds), block)

  // One loop serves an agent and a set, so that the block is compiled once.
  const member = context.forAgents(kinds)
  const agent = member.self.code
  const walk = context.variable(null)
  context.block(js`if (${isOfType(agents, Type.agent | Type.agentset, Type.agent)})`, () =>
    enterAgent(context, member, agents, node),
  )
  context.block(js`else`, () => {
    context.line(js`${walk} = ${startShuffle(context, sourceOfSet(context, agents, kinds))};`)
    context.line(js`${agent} = ${walk}.next();`)
  })
  context.block(js`for (; ${agent} !== null; ${agent} = ${walk} === null ? null : ${walk}.next())`, () => {
    context.line(js`if (${agent}.dead) continue;`)
    emitSeparateBlock(member, block)
  })
}

/** Makes one agent, which must be alive, the one that runs `member`'s code. */
export function enterAgent(context: Context, member: Context, agent: Code, node: PrimitiveNode): void {
  if (mayDie(member.self.kinds)) context.failIf(js`${agent}.dead`, node, js`${deadAgent}(${agent})`)
  context.line(js`${member.self.code} = ${agent};`)
}

function askSet(context: Context, source: AgentSource, block: Expression): void {
  const ask = (agents: ShuffleSource): void =>
    eachShuffled(context, agents, (member) => emitSeparateBlock(member, block))
  const mayBeOfPatches = context.unit.isOptimizing && source.kinds & Kind.patch
  const written = mayBeOfPatches ? orderFreeWrites(block, context.unit.effects) : null
  if (!written || !source.inPlace) return ask(source)

  const slots = source.inPlace()
  const isDone = tryInStorageOrder(context, source, slots, block, written)
  context.block(js`if (!${isDone})`, () => ask({ ...source, toArray: () => context.constant(js`${slots}.slice()`) }))
}

function refuseWholeSets(context: Context, agents: Code, node: PrimitiveNode): void {
  const { world, self } = context
  if (self.kinds === Kind.observer) return
  const isWholeSet = js`${agents} === ${world.turtles} || ${agents} === ${world.patches}`
  context.failIf(js`(${isWholeSet}) && ${self.code} !== ${world.observer}`, node, js`${observerOnly}(${agents})`)
}

function observerOnly(set: AgentSet): RuntimeError {
  return new RuntimeError(`Only the observer can ASK the set of all ${set.name}.`)
}

function emitAskConcurrent(context: Context, node: PrimitiveNode): void {
  const { runtime, unit } = context
  const { self, myself, isConcurrent, errorMessage } = context.around
  const [target, block] = node.inputs
  const agents = context.input(node, 0)
  const kinds = kindsIn(context.typeOf(target))
  refuseWholeSets(context, agents, node)
  const ask = (): void =>
    inNewJob(context, block, () =>
      eachShuffled(context, sourceOfSet(context, agents, kinds), (member) => emitSeparateBlock(member, block)),
    )
  // Inside another block it is always plain `ask`.
  if (self.slot > 0 || (!isConcurrent && myself === self.code)) return ask()

  const newJob = (): Code => {
    const options = { parameters: [], kinds, exit: commandExit, frame: null, isConcurrent: true, errorMessage }
    return js`new ${ConcurrentJob}(${agents}, ${self.code}, ${emitFunction(unit, options, (inner) => emitBlock(inner, block))})`
  }
  if (isConcurrent) return void context.waitFor(newJob(), node)
  context.block(js`if (${myself} === null && ${runtime.jobs}.exclusiveDepth === 0)`, () => {
    context.blame(node)
    context.line(js`${runToEnd}(${runtime}, ${newJob()});`)
  })
  context.block(js`else`, ask)
}

/** Has newly made agents, in the array `agents`, run a creation command's block. With no block there is no shuffle. */
export function initialize(context: Context, agents: Code, kinds: KindSet, block: Expression | undefined): void {
  if (!block || isEmptyBlock(block)) return
  const source = { kinds, keepsDead: js`true`, toArray: () => agents }
  inNewJob(context, block, () => eachShuffled(context, source, (member) => emitSeparateBlock(member, block)))
}
