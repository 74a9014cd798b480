import {
  CompileError,
  diagnostics,
  type CallNode,
  type Command,
  type Expression,
  type PrimitiveNode,
  type Statement,
} from '@bale/lang'
import { HEAVY_COST } from '../jobs/fuel.ts'
import { SWITCHING_COMMANDS } from '../jobs/switching.ts'
import { tryInline } from '../optimize/inline-turns.ts'
import { behaviourOf } from '../primitives/registry.ts'
import { acceptedType, Effect, type Primitive } from '../primitives/primitive.ts'
import { emitAnonymous } from './anonymous.ts'
import { commas, js, type Code, type Embedded } from './code.ts'
import { mayDie, type Context } from './context.ts'
import { TailCall } from './tail-calls.ts'
import { emitAssignment, emitRead } from './variables.ts'

export function emitStatements(outer: Context, statements: readonly Statement[]): void {
  let context = outer
  for (const { command, runBy } of statements) {
    context = context.requireKinds(runBy, command)
    emitCommand(context, command)
    if (switchesAfter(command)) context.giveWay()
    if (mayDie(context.self.kinds) && context.unit.effects.of(command) & Effect.kills) {
      context.line(js`if (${context.self.code}.dead) ${context.around.exit.vanish}`)
    }
  }
}

/** Runs a command block in the same job and by the same agent, as `if` does. */
export function emitBlock(context: Context, block: Expression | undefined): void {
  if (block?.type === 'command-block') emitStatements(context, block.statements)
}

function emitCommand(context: Context, command: Command): void {
  if (command.type === 'primitive') emitPrimitive(context, command)
  else if (command.type === 'call') emitCall(context, command)
  else emitAssignment(context, command)
}

function switchesAfter(command: Command): boolean {
  if (command.type === 'primitive') return SWITCHING_COMMANDS.has(command.syntax.name)
  return command.type === 'set' && command.targets.some(({ variable }) => variable.owner !== 'local')
}

export function emitExpression(context: Context, node: Expression): Code {
  switch (node.type) {
    case 'literal':
      return js`${node.value}`
    case 'variable':
      return emitRead(context, node)
    case 'reference':
      return js`${node.variable}`
    case 'primitive':
      return emitPrimitive(context, node)!
    case 'call':
      return emitCall(context, node)!
    case 'reporter-block':
      return emitExpression(context.requireKinds(node.runBy, namedBy(node.expression)), node.expression)
    case 'anonymous':
      return emitAnonymous(context, node)
    case 'variadic':
      return js`${context.runtime.compiler.variadicReporter(node)}`
    case 'command-block':
      throw new Error('A command block has no value.')
  }
}

export function namedBy(node: Expression): { text: string } {
  return { text: 'text' in node ? (node.text ?? '') : '' }
}

function emitCall(outer: Context, node: CallNode): Code | undefined {
  const context = outer.requireKinds(node.procedure.runBy, node)
  const { self, myself, isConcurrent, stopFlag } = context.around
  const inputs = node.inputs.map((input) => context.evaluate(input))
  if (context.around.exit.tailCalls?.includes(node)) {
    context.line(js`return new ${TailCall}([${commas(inputs)}]);`)
    return undefined
  }
  const isReporter = node.procedure.syntax.kind === 'reporter'
  const takesTurns = isConcurrent && !isReporter
  if (takesTurns && context.unit.isOptimizing && tryInline(context, node, inputs)) return undefined
  const call = js`${context.unit.callee(node, takesTurns)}(${commas([self.code, myself, ...inputs])})`
  context.blame(node)
  if (isReporter) {
    if (stopFlag) context.line(js`${stopFlag} = undefined;`)
    return context.constant(call)
  }
  const outcome = takesTurns ? context.waitFor(call, node) : call
  context.line(stopFlag ? js`${stopFlag} = ${outcome};` : js`${outcome};`)
  return undefined
}

function emitPrimitive(outer: Context, node: PrimitiveNode): Code | undefined {
  const primitive = behaviourOf(node.syntax.name, outer.world.is3d)
  if (!primitive) throw new CompileError(diagnostics.unavailable(node.text), node.range)
  const context = outer.requireKinds(node.syntax.runBy, node)
  if (primitive.isHeavy) context.spendFuel(HEAVY_COST)
  const inlined = context.unit.isOptimizing ? primitive.inline?.(context, node) : null
  if (inlined) return inlined
  if (primitive.form === 'special') return primitive.emit(context, node) ?? undefined

  const inputs: Code[] = []
  const order = [...node.inputs.keys()]
  for (const index of primitive.evaluatesLastFirst ? order.reverse() : order) {
    inputs[index] = context.input(node, index, acceptedType(primitive, node, index))
  }
  const call = js`${primitive.behaviour}(${commas([...leadingInputs(context, node, primitive), ...inputs])})`
  context.blame(node)
  if (node.syntax.kind === 'reporter') return context.constant(call)
  context.line(js`${call};`)
  return undefined
}

function leadingInputs(context: Context, node: PrimitiveNode, { form, breed }: Primitive): Embedded[] {
  const inputs: Embedded[] = []
  if (form !== 'pure') inputs.push(context.runtime)
  if (form === 'self') inputs.push(context.self.code)
  if (breed) inputs.push(breedOf(context, node, breed))
  return inputs
}

/** The breed that a derived name stands for, or the whole of `turtles` or `links`. */
export function breedOf({ world }: Context, node: PrimitiveNode, kind: 'turtle' | 'link'): object {
  if (node.breed) return world.breedOf(node.breed)
  return kind === 'turtle' ? world.turtles : world.links
}
