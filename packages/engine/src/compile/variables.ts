import { Kind, Type, type AgentVariable, type AssignmentNode, type TypeSet, type VariableNode } from '@bale/lang'
import { wrapColor } from '@bale/paint'
import { RuntimeError } from '../errors.ts'
import { tryGrow } from '../optimize/growing-lists.ts'
import { formatValue } from '../values/format.ts'
import type { List } from '../values/value.ts'
import { NumberColumn, type Column } from '../world/column.ts'
import { fieldName, notOwned, setterOf } from '../world/variables.ts'
import { Code, js } from './code.ts'
import { isOfType, type Context, type Named } from './context.ts'

export function emitRead(context: Context, node: VariableNode): Code {
  const grower = context.runtime.compiler.growers.get(node.variable)
  if (grower) context.line(js`${grower}.release();`)
  return emitPeek(context, node)
}

/** Reads a variable for a use that does not keep its value. */
export function emitPeek(outer: Context, node: VariableNode): Code {
  const { variable } = node
  if (variable.owner === 'local') {
    const name = outer.unit.localName(variable)
    // A later input could run a closure that sets it.
    return outer.unit.effects.isReassigned(variable) ? outer.constant(name) : name
  }
  const context = outer.requireKinds(variable.runBy, node)
  const column = columnOf(context, variable)
  if (column) return readColumn(context, column, context.patchIndex)
  requireOwnership(context, variable, node)
  return context.constant(fieldOf(context, variable))
}

export function readColumn(context: Context, column: Column, patchIndex: Code): Code {
  if (!(column instanceof NumberColumn)) return context.constant(js`${column}.values[${patchIndex}]`)
  const value = context.variable(js`${column}.numbers[${patchIndex}]`)
  context.line(js`if (${value} !== ${value}) ${value} = ${column}.get(${patchIndex});`)
  return value
}

export function columnOf({ world }: Context, variable: AgentVariable): Column | undefined {
  return variable.owner === 'patch' ? world.columns.get(variable.name) : undefined
}

export function emitAssignment(context: Context, node: AssignmentNode): void {
  const assign = node.type === 'let' ? emitDeclaration : emitWrite
  if (!node.isPattern) {
    const [target] = node.targets
    const value = tryGrow(context, node, () => emitPeek(context, target)) ?? context.evaluate(node.value)
    assign(context, target, value, context.typeOf(node.value), node)
    return
  }
  const list = context.checked(node.value, Type.list, node)
  const count = node.targets.length
  context.failIf(js`${list}.length < ${count}`, node, js`${tooFewValues}(${count}, ${list})`)
  node.targets.forEach((target, index) => {
    assign(context, target, context.constant(js`${list}[${index}]`), Type.any, node)
  })
}

function tooFewValues(needed: number, list: List): RuntimeError {
  return new RuntimeError(
    (name) =>
      `The list of values for ${name.toUpperCase()} must be at least as long as the list of names.  ` +
      `We need ${needed} value(s) but only got ${list.length} from the list ${formatValue(list)}.`,
  )
}

function emitDeclaration(context: Context, { variable }: VariableNode, value: Code): void {
  if (variable.owner !== 'local') return
  const { unit } = context
  if (unit.hoistedLocals.has(variable)) context.line(js`${unit.localName(variable)} = ${value};`)
  else context.declare(unit.nameLocal(variable), value)
}

function emitWrite(outer: Context, target: VariableNode, value: Code, type: TypeSet, command: Named): void {
  const { variable } = target
  if (variable.owner === 'local') return outer.line(js`${outer.unit.localName(variable)} = ${value};`)
  const context = outer.requireKinds(variable.runBy, command)
  const writes = context.world.linkWrites.get(variable.name)
  if (writes && !context.runtime.extensions.isEmpty) context.line(js`${writes}.count++;`)
  if (variable.isBuiltIn) return writeBuiltIn(context, variable, value, type, command)
  const column = columnOf(context, variable)
  if (column) return writeColumn(context, column, value, type)

  const constraint = context.runtime.constraints.get(variable)
  if (constraint && (type & ~constraint.alwaysAllows) !== 0) {
    context.blame(command)
    context.line(js`${constraint}.check(${value});`)
  }
  requireOwnership(context, variable, command)
  context.line(js`${fieldOf(context, variable)} = ${value};`)
}

function writeColumn(context: Context, column: Column, value: Code, type: TypeSet): void {
  const { patchIndex } = context
  if (!(column instanceof NumberColumn)) return context.line(js`${column}.values[${patchIndex}] = ${value};`)
  // Only an extension can give NaN, which the column keeps apart.
  const mayBeNaN = !context.runtime.extensions.isEmpty
  const isNumber = isOfType(value, type, Type.number)
  const isPlain = mayBeNaN ? js`${isNumber} && ${value} === ${value}` : isNumber
  context.line(js`if (${isPlain}) ${column}.numbers[${patchIndex}] = ${value};`)
  if (type !== Type.number || mayBeNaN) context.line(js`else ${column}.set(${patchIndex}, ${value});`)
}

function writeBuiltIn(context: Context, variable: AgentVariable, value: Code, type: TypeSet, command: Named): void {
  const callSetter = (): void => {
    context.blame(command)
    context.line(js`${setterOf(context.world, variable)}(${context.world}, ${context.self.code}, ${value});`)
  }
  const isColor = variable.name === 'color' || variable.name === 'pcolor'
  if (!isColor || !context.unit.isOptimizing) return callSetter()

  context.block(js`if (${isOfType(value, type, Type.number)})`, () => {
    const column = columnOf(context, variable)
    const place = column ? js`${column}.numbers[${context.patchIndex}]` : fieldOf(context, variable)
    context.line(js`${place} = ${value} >= 0 && ${value} < 140 ? ${value} : ${wrapColor}(${value});`)
  })
  if (type !== Type.number) context.block(js`else`, callSetter)
}

export function fieldOf({ world, self }: Context, variable: AgentVariable): Code {
  const field = Code.identifier(fieldName(variable))
  if (variable.owner === 'observer') return js`${world.observer}.${field}`
  return variable.owner === 'patch' && self.kinds !== Kind.patch
    ? js`${world.patches}.agents[${self.code}.patchIndex].${field}`
    : js`${self.code}.${field}`
}

function requireOwnership(context: Context, variable: AgentVariable, node: Named): void {
  if (variable.breeds.length === 0) return
  const { self, world } = context
  const isForeign = variable.breeds.map((breed) => js`${self.code}.breed !== ${world.breedOf(breed)}`)
  context.failIf(Code.join(isForeign, ' && '), node, js`${notOwned}(${self.code}, ${variable})`)
}
