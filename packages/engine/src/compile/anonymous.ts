import { Kind, Type, type AnonymousNode, type PrimitiveNode, type TypeSet } from '@bale/lang'
import { Effect } from '../primitives/primitive.ts'
import { AnonymousProcedure, anonymousText, STOPPED } from '../values/anonymous.ts'
import { commas, js, type Code } from './code.ts'
import type { Context } from './context.ts'
import { emitBlock, namedBy } from './emit.ts'
import { anonymousCommandExit } from './exits.ts'
import { emitFunction, exclusively } from './functions.ts'
import { sourceOf } from './rewrite.ts'

export function emitAnonymous(outer: Context, node: AnonymousNode): Code {
  const { unit } = outer
  outer.around.builder.makesClosures = true
  const { parameters, body } = node
  const isCommand = body.type === 'command-block'
  const frame = isCommand ? frameOf(node) : null
  const options = {
    parameters,
    kinds: Kind.any,
    exit: anonymousCommandExit,
    frame,
    errorMessage: outer.around.errorMessage,
  }
  const compiled = emitFunction(unit, options, (context) => {
    const effects = unit.effects.of(body)
    if (effects & Effect.loops) context.spendFuel()
    exclusively(context, effects, () => {
      const result = emitBody(context, node)
      if (result) context.line(js`return ${result};`)
    })
  })
  const type = isCommand ? Type.anonCommand : Type.anonReporter
  return outer.constant(js`new ${AnonymousProcedure}(${type}, ${parameters.length}, ${sourceOf(node)}, ${compiled})`)
}

function frameOf(node: AnonymousNode): string {
  return anonymousText(Type.anonCommand, sourceOf(node))
}

function emitBody(context: Context, { body, runBy }: AnonymousNode): Code | null {
  if (body.type === 'reporter-block') return context.evaluate(body)
  const first = body.statements.at(0)?.command
  emitBlock(context.requireKinds(runBy, first ?? namedBy(body)), body)
  return null
}

/** An anonymous procedure that a primitive is about to run, perhaps many times. */
export interface Applier {
  /** Emits one run. For a reporter it gives the value. */
  apply(inputs: readonly Code[]): Code
  resultType: TypeSet
}

/**
 * Evaluates an anonymous procedure that is one of `node`'s inputs. One that is written right there is compiled in
 * line when optimizing, so that it needs no closure and no call.
 */
export function applierOf(context: Context, node: PrimitiveNode, index: number, inputCount: number): Applier {
  const input = node.inputs[index]
  if (input.type === 'anonymous' && canInline(context, input, inputCount)) {
    const resultType = input.body.type === 'reporter-block' ? context.typeOf(input.body) : Type.any
    return { apply: (inputs) => applyInline(context, input, inputs), resultType }
  }
  const procedure = context.input(node, index)
  const isReporter = node.syntax.kind === 'reporter'
  context.blame(node)
  // With no lists it is never run.
  if (inputCount > 0) context.line(js`${procedure}.requireInputs(${inputCount});`)
  return {
    apply: (inputs) => callAnonymous(context, node, procedure, commas(inputs), isReporter),
    resultType: Type.any,
  }
}

function canInline({ unit }: Context, node: AnonymousNode, inputCount: number): boolean {
  return unit.isOptimizing && node.parameters.length <= inputCount && !(unit.effects.of(node) & Effect.asksConcurrently)
}

function applyInline(outer: Context, node: AnonymousNode, inputs: readonly Code[]): Code {
  node.parameters.forEach((parameter, index) => outer.declare(outer.unit.nameLocal(parameter), inputs[index]))
  const frames = node.body.type === 'command-block' ? [frameOf(node), ...outer.around.frames] : outer.around.frames
  // Its `stop` and `report` act on the procedure that runs it, so it shares that procedure's exits.
  return emitBody(outer.with({ frames, isConcurrent: false }), node) ?? js`undefined`
}

/** Calls an anonymous procedure's body, and carries out a command's `stop` or `report`. */
export function callAnonymous(
  context: Context,
  node: PrimitiveNode,
  procedure: Code,
  inputs: Code,
  isReporter: boolean,
): Code {
  const { self, myself } = context.around
  context.blame(node)
  const result = context.constant(js`${procedure}.body(${self.code}, ${myself}, ${inputs})`)
  if (!isReporter) emitOutcome(context, result)
  return result
}

/** Carries out the `stop` or `report` that an anonymous command ended with, if any. */
export function emitOutcome(context: Context, outcome: Code): void {
  const { exit } = context.around
  context.block(js`if (${outcome} !== undefined)`, () => {
    context.line(js`if (${outcome} === ${STOPPED}) ${exit.stop}`)
    context.line(exit.report(js`${outcome}.value`))
  })
}
