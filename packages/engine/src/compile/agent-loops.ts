import { Kind, Type, type Expression, type KindSet, type PrimitiveNode, type TypeSet } from '@bale/lang'
import { fusedSource } from '../optimize/fusion.ts'
import { emitInlineShuffle } from '../optimize/inline-shuffle.ts'
import { Effect } from '../primitives/primitive.ts'
import { Shuffle } from '../world/shuffle.ts'
import { js, type Code } from './code.ts'
import { kindsIn, mayDie, type Context } from './context.ts'

/** Emits a loop's body. `member.self` is the agent, and `loop` a label to break to or continue. */
export type LoopBody = (member: Context, loop: Code) => void

/** An agentset as generated code can go through it, which need not be by making the set. */
export interface AgentSource {
  kinds: KindSet
  /** The `kind` that a set of these agents has. */
  kind: Code
  /** Whether `toArray` may hold agents that a shuffle must pass over. */
  keepsDead: Code
  /** Set for `patches` itself. */
  isAllPatches?: boolean
  /** Goes through the living members in order. The body must not change the world. */
  each(body: LoopBody): void
  /** A new array of the slots. */
  toArray: () => Code
  /** The slots, not to be changed, for a source that has them in an array already. */
  inPlace?: () => Code
  /** An array of the living members, not to be changed or kept. */
  living(): Code
  count(): Code
  isEmpty(): Code
}

export type ShuffleSource = Pick<AgentSource, 'kinds' | 'toArray' | 'keepsDead' | 'isAllPatches'>

/** Evaluates an input that must be an agentset. */
export function agentSource(context: Context, node: PrimitiveNode, index: number, wanted?: TypeSet): AgentSource {
  const input = node.inputs[index]
  const fused = fusedSource(context, input)
  return (
    fused ?? sourceOfSet(context, context.input(node, index, wanted), kindsIn(context.typeOf(input) & Type.agentset))
  )
}

export function sourceOfSet(context: Context, set: Code, kinds: KindSet): AgentSource {
  return {
    kinds,
    kind: js`${set}.kind`,
    keepsDead: kinds === Kind.patch ? js`false` : js`${set}.keepsDead`,
    each: (body) => eachInArray(context, context.constant(js`${set}.slots()`), kinds, body),
    toArray: () => context.constant(js`${set}.slots().slice()`),
    inPlace: () => context.constant(js`${set}.slots()`),
    living: () => context.constant(js`${set}.members()`),
    count: () => context.constant(js`${set}.count()`),
    isEmpty: () => context.constant(js`${set}.isEmpty()`),
  }
}

export function eachInArray(context: Context, array: Code, kinds: KindSet, body: LoopBody): void {
  const member = context.forAgents(kinds)
  const index = context.unit.newName('i')
  const loop = context.unit.newName('loop')
  context.spendFuel(js`${array}.length`)
  context.block(js`${loop}: for (let ${index} = 0; ${index} < ${array}.length; ${index}++)`, () => {
    context.line(js`${member.self.code} = ${array}[${index}];`)
    if (mayDie(kinds)) context.line(js`if (${member.self.code}.dead) continue;`)
    body(member, loop)
  })
}

/** Goes through the members in order, for a body that evaluates `block`. */
export function eachInOrder(context: Context, source: AgentSource, block: Expression, body: LoopBody): void {
  const effects = context.unit.effects.of(block)
  if (effects & Effect.writes) return eachInArray(context, source.toArray(), source.kinds, body)
  if (effects & Effect.loops) context.spendFuel()
  source.each(body)
}

/** Starts a shuffle of the source, which makes its first draw. */
export function startShuffle(context: Context, source: Pick<AgentSource, 'toArray' | 'keepsDead'>): Code {
  const slots = source.toArray()
  context.spendFuel(js`${slots}.length`)
  return js`new ${Shuffle}(${slots}, ${source.keepsDead}, ${context.world}.random)`
}

export function eachShuffled(context: Context, source: ShuffleSource, body: LoopBody): void {
  if (context.unit.isOptimizing) return emitInlineShuffle(context, source, body)
  const walk = context.constant(startShuffle(context, source))
  const member = context.forAgents(source.kinds)
  const loop = context.unit.newName('loop')
  context.block(js`${loop}: while ((${member.self.code} = ${walk}.next()) !== null)`, () => {
    if (mayDie(source.kinds)) context.line(js`if (${member.self.code}.dead) continue;`)
    body(member, loop)
  })
}
