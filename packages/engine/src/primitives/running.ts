import { Type, type PrimitiveNode } from '@bale/lang'
import { callAnonymous } from '../compile/anonymous.ts'
import { commas, js, type Code } from '../compile/code.ts'
import type { Context } from '../compile/context.ts'
import { RunStrings } from '../compile/run-strings.ts'
import { RuntimeError } from '../errors.ts'
import { Effect, READS, special, type Primitives } from './primitive.ts'

export const runningPrimitives: Primitives = {
  run: special((context, node) => void emitRun(context, node), READS),
  runresult: special(emitRun, READS),
  __apply: special((context, node) => void emitApply(context, node), READS),
  '__apply-result': special(emitApply, READS),
  '__check-syntax': special(
    (context, node) => {
      const strings = new RunStrings(context.runtime.compiler, 'command', [], false)
      return context.constant(js`${strings}.problemIn(${context.input(node, 0)}, ${context.self.code})`)
    },
    { effects: Effect.none, isHeavy: true },
  ),
}

function emitRun(context: Context, node: PrimitiveNode): Code {
  const code = context.input(node, 0)
  const type = context.typeOf(node.inputs[0])
  const result = context.variable()
  const runAnonymous = (): void => {
    const inputs = node.inputs.slice(1).map((input) => context.evaluate(input))
    context.blame(node)
    context.line(js`${code}.requireInputs(${inputs.length});`)
    context.line(
      js`${result} = ${callAnonymous(context, node, code, commas(inputs), node.syntax.kind === 'reporter')};`,
    )
  }
  if (!(type & Type.string)) {
    runAnonymous()
    return result
  }
  const isString = context.constant(js`typeof ${code} === 'string'`)
  context.when(isString, () => context.line(js`${result} = ${stringCall(context, node, code)};`))
  if (type !== Type.string) context.when(js`!${isString}`, runAnonymous)
  return result
}

/** The string gets copies of the locals that it may see. */
function stringCall(context: Context, node: PrimitiveNode, text: Code): Code {
  const { self, myself } = context.around
  const { kind } = node.syntax
  const takesTurns = context.around.isConcurrent && kind === 'command'
  const locals = node.scope?.filter((local) => local.isSlot) ?? []
  const strings = new RunStrings(
    context.runtime.compiler,
    kind,
    locals.map((local) => local.name),
    takesTurns,
  )
  if (node.inputs.length > 1) context.failIf(js`true`, node, js`${surplusInputs}()`)
  context.blame(node)
  const inputs = commas([self.code, myself, ...locals.map((local) => context.unit.localName(local))])
  const call = js`${strings}.get(${text}, ${self.code})(${inputs})`
  return takesTurns ? context.waitFor(call, node) : call
}

function surplusInputs(): RuntimeError {
  return new RuntimeError((name) => `${name} doesn't accept further inputs if the first is a string`)
}

function emitApply(context: Context, node: PrimitiveNode): Code {
  const procedure = context.input(node, 0)
  const inputs = context.input(node, 1)
  context.blame(node)
  context.line(js`${procedure}.requireInputs(${inputs}.length);`)
  return callAnonymous(context, node, procedure, js`...${inputs}`, node.syntax.kind === 'reporter')
}
