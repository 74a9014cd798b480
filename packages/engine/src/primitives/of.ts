import { Kind, Type, type AgentVariable, type Expression, type PrimitiveNode, type TypeSet } from '@bale/lang'
import { eachShuffled, sourceOfSet, type ShuffleSource } from '../compile/agent-loops.ts'
import { js, type Code } from '../compile/code.ts'
import { isOfType, kindsIn, type Context } from '../compile/context.ts'
import { RuntimeError } from '../errors.ts'
import { fusedSource } from '../optimize/fusion.ts'
import { Effect } from './primitive.ts'
import { wrongType } from '../values/checks.ts'
import { KIND_NAMES, type Agent } from '../world/agent.ts'
import { enterAgent } from './ask.ts'

const AGENTS = Type.agent | Type.agentset

export function emitOf(context: Context, node: PrimitiveNode): Code {
  const [block, target] = node.inputs
  const fused = fusedSource(context, target)
  if (fused) return listOf(context, fused, node)

  const agents = context.evaluate(target)
  const type = context.typeOf(target)
  const kinds = kindsIn(type)
  if (type & ~AGENTS) {
    context.failIf(js`!(${isOfType(agents, type, AGENTS)})`, node, js`${wrongType}(${typeInMessage(block)}, ${agents})`)
  }
  const ofOne = (): Code => {
    const member = context.forAgents(kinds)
    enterAgent(context, member, agents, node)
    return readOf(member, node)
  }
  if (!(type & Type.agentset)) return ofOne()
  if (!(type & Type.agent)) return listOf(context, sourceOfSet(context, agents, kinds), node)

  const isOne = context.constant(isOfType(agents, AGENTS, Type.agent))
  if (context.unit.effects.of(block) & Effect.loops) return ofEither(context, node, agents, isOne)
  const result = context.variable()
  context.block(js`if (${isOne})`, () => context.line(js`${result} = ${ofOne()};`))
  context.block(js`else`, () =>
    context.line(js`${result} = ${listOf(context, sourceOfSet(context, agents, kinds), node)};`),
  )
  return result
}

/** Treats one agent as a set of one. A block with more blocks in it is compiled once, or nesting would double the code. */
function ofEither(context: Context, node: PrimitiveNode, agents: Code, isOne: Code): Code {
  const kinds = kindsIn(context.typeOf(node.inputs[1]))
  context.block(js`if (${isOne})`, () => enterAgent(context, context.forAgents(kinds), agents, node))
  const toArray = (): Code => context.constant(js`${isOne} ? [${agents}] : ${agents}.slots().slice()`)
  const values = listOf(context, { kinds, toArray, keepsDead: js`${isOne} || ${agents}.keepsDead` }, node)
  return context.constant(js`${isOne} ? ${values}[0] : ${values}`)
}

function listOf(context: Context, source: ShuffleSource, node: PrimitiveNode): Code {
  const values = context.constant(js`[]`)
  eachShuffled(context, source, (member) => context.line(js`${values}.push(${readOf(member, node)});`))
  return values
}

/** Evaluates the block of `of` for one agent. */
export function readOf(member: Context, node: PrimitiveNode): Code {
  const [block] = node.inputs
  const variable = bareVariable(block)
  const { self } = member
  if (variable && self.kinds & ~variable.runBy) {
    const isWrongKind = js`((1 << ${self.code}.kind) & ${variable.runBy}) === 0`
    member.failIf(isWrongKind, node, js`${inaccessible}(${self.code}, ${variable})`)
    return member.with({ self: { ...self, kinds: self.kinds & variable.runBy || variable.runBy } }).evaluate(block)
  }
  return member.evaluate(block)
}

function bareVariable(block: Expression): AgentVariable | null {
  if (block.type !== 'reporter-block' || block.expression.type !== 'variable') return null
  const { variable } = block.expression
  return variable.owner === 'local' || variable.owner === 'observer' ? null : variable
}

/** For a bare variable, NetLogo names the kind of agent that has it. */
function typeInMessage(block: Expression): TypeSet {
  const variable = bareVariable(block)
  if (!variable || variable.breeds.length > 0) return AGENTS
  if (variable.runBy === Kind.turtle) return Type.turtleset | Type.turtle
  if (variable.runBy === Kind.link) return Type.linkset | Type.link
  const other = variable.owner === 'patch' ? Type.patchset | Type.patch : Type.linkset | Type.link
  return Type.turtleset | Type.turtle | other
}

function inaccessible(agent: Agent, variable: AgentVariable): RuntimeError {
  const owner = variable.owner.replaceAll('-', ' ')
  const which = variable.owner === 'turtle-or-link' ? 'agent' : owner
  return new RuntimeError(
    `A ${KIND_NAMES[agent.kind]} can't access a ${owner} variable without specifying which ${which}.`,
  )
}
