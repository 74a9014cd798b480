import { Type, type Expression, type PrimitiveNode } from '@bale/lang'
import { RuntimeError } from '../errors.ts'
import { formatValue } from '../values/format.ts'
import type { Value } from '../values/value.ts'
import type { Agent } from '../world/agent.ts'
import { agentSource, eachInOrder, type AgentSource, type LoopBody } from './agent-loops.ts'
import { js, type Code } from './code.ts'
import { isOfType, type Context, type Named } from './context.ts'

/** Evaluates a block that must give true or false for `member`. `caller` is blamed if it does not. */
export function emitTest(caller: Context, member: Context, block: Expression, node: Named): Code {
  const result = member.evaluate(block)
  const type = member.typeOf(block)
  if (type !== Type.boolean) {
    const error = js`${notTrueOrFalse}(${member.self.code}, ${result})`
    caller.failIf(js`!(${isOfType(result, type, Type.boolean)})`, node, error)
  }
  return member.asBoolean(result, type)
}

function notTrueOrFalse(agent: Agent, value: Value): RuntimeError {
  return new RuntimeError(
    (name) =>
      `${name.toUpperCase()} expected a true/false value from ${formatValue(agent)}, but got ${formatValue(value)} instead.`,
  )
}

/** `with` and its relatives take an agentset and a block; the `other` forms pass over the caller. */
export interface Filter {
  source: AgentSource
  /** Runs `body` for each member that passes, in order. */
  eachMatch: (body: LoopBody) => void
  /** Counts them without a branch on each. */
  count(): Code
}

export function filterOf(context: Context, node: PrimitiveNode): Filter {
  const source = agentSource(context, node, 0)
  const block = node.inputs[1]
  const skipsSelf = node.syntax.name.includes('other')
  const eachTested = (use: (member: Context, passes: Code, loop: Code) => void): void =>
    eachInOrder(context, source, block, (member, loop) => {
      if (skipsSelf) context.line(js`if (${member.self.code} === ${context.self.code}) continue;`)
      use(member, emitTest(context, member, block, node), loop)
    })
  return {
    source,
    eachMatch: (body) =>
      eachTested((member, passes, loop) => context.block(js`if (${passes})`, () => body(member, loop))),
    count() {
      const count = context.variable(0)
      eachTested((_member, passes) => context.line(js`${count} += ${passes} | 0;`))
      return count
    },
  }
}

export function collect(context: Context, each: (body: LoopBody) => void): Code {
  const agents = context.constant(js`[]`)
  each((member) => context.line(js`${agents}.push(${member.self.code});`))
  return agents
}

export function countOf(context: Context, each: (body: LoopBody) => void): Code {
  const count = context.variable(0)
  each(() => context.line(js`${count}++;`))
  return count
}

/** Stops at the first. */
export function anyOf(context: Context, each: (body: LoopBody) => void): Code {
  const isFound = context.variable(false)
  each((_member, loop) => context.line(js`${isFound} = true; break ${loop};`))
  return isFound
}
