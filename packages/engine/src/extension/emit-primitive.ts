import { Kind, Type, wantedType, type Expression, type KindSet, type PrimitiveNode } from '@bale/lang'
import { emitOutcome } from '../compile/anonymous.ts'
import { commas, js, type Code } from '../compile/code.ts'
import { kindsIn, type Context } from '../compile/context.ts'
import { emitBlock } from '../compile/emit.ts'
import { commandExit } from '../compile/exits.ts'
import { emitFunction, exclusively, isEmptyBlock } from '../compile/functions.ts'
import { Halt, RuntimeError } from '../errors.ts'
import { Effect, special, type Primitive } from '../primitives/primitive.ts'
import type { ExtensionPrimitive } from './define.ts'
import { extensionError } from './helpers.ts'

const EFFECTS = {
  reads: Effect.none,
  changes: Effect.writes | Effect.draws | Effect.loops,
  'runs-code': Effect.unknown,
}

/** An extension's primitive in the compiler's form. */
export function compilable(extension: string, primitive: ExtensionPrimitive): Primitive {
  const { effect = 'changes', notes } = primitive.options
  return special((context, node) => emitCall(context, node, extension, primitive), {
    effects: EFFECTS[effect],
    notes,
    runsKeptCode: effect === 'runs-code',
  })
}

function emitCall(context: Context, node: PrimitiveNode, extension: string, primitive: ExtensionPrimitive): Code {
  const access = context.runtime.extensions.contextOf(extension)
  const inputs = node.inputs.map((_, index) => emitInput(context, node, index))
  const result = context.variable()
  context.blame(node)
  context.line(js`${access}.self = ${context.self.code}; ${access}.myself = ${context.around.myself};`)
  context.line(js`try { ${result} = ${primitive}.run(${commas([access, ...inputs])}); }
    catch (thrown) { throw ${asRuntimeError}(thrown); }`)
  const runsCommands = primitive.options.effect === 'runs-code' || node.syntax.inputs.some(mayBeCommand)
  if (node.syntax.kind === 'command' && runsCommands) emitOutcome(context, result)
  return context.constant(result)
}

function mayBeCommand(type: number): boolean {
  return type !== Type.any && (type & Type.anonCommand) !== 0
}

function emitInput(context: Context, node: PrimitiveNode, index: number): Code {
  const input = node.inputs[index]
  if (input.type === 'command-block' && node.syntax.optionalBlock && isEmptyBlock(input)) return js`undefined`
  if (input.type === 'command-block' || input.type === 'reporter-block') return emitBlockFunction(context, node, input)
  const isQuoted = wantedType(node.syntax, index, node.inputs.length) & (Type.symbol | Type.codeBlock)
  const isUnchecked = input.type === 'reference' || (isQuoted && input.type === 'literal')
  return isUnchecked ? context.evaluate(input) : context.input(node, index)
}

function emitBlockFunction(outer: Context, node: PrimitiveNode, block: Expression): Code {
  const { unit, around } = outer
  around.builder.makesClosures = true
  const { errorMessage } = around
  const options = { parameters: [], kinds: blockKinds(outer, node), exit: commandExit, frame: null, errorMessage }
  const compiled = emitFunction(unit, options, (context) =>
    exclusively(context, unit.effects.of(block), () => {
      if (block.type === 'command-block') emitBlock(context, block)
      else context.line(js`return ${context.evaluate(block)};`)
    }),
  )
  return outer.constant(compiled)
}

function blockKinds(context: Context, { syntax, inputs }: PrimitiveNode): KindSet {
  if (syntax.blockRunBy === 'first-input') return kindsIn(context.typeOf(inputs[0]))
  return syntax.blockRunBy ?? Kind.any
}

/** A fault in an extension or in a library of its own ends the model's command, not the process. */
function asRuntimeError(thrown: unknown): unknown {
  const isKnown = thrown instanceof RuntimeError || thrown instanceof Halt || thrown instanceof RangeError
  return thrown instanceof Error && !isKnown ? extensionError(thrown.message) : thrown
}
