import { Type, type PrimitiveNode, type TypeSet } from '@bale/lang'
import { js, type Code } from '../compile/code.ts'
import { isOfType, type Context } from '../compile/context.ts'
import { equals } from '../values/equality.ts'
import { compareOperands } from '../values/order.ts'
import { isAgent, isNobody, typeOf, type Value } from '../values/value.ts'
import { LINK, TURTLE } from '../world/agent.ts'
import type { Breed } from '../world/breed.ts'
import { pure, READS, special, withRuntime, type Primitive, type Primitives } from './primitive.ts'

const SIMPLE = Type.number | Type.string | Type.boolean

function inlineEquals(context: Context, node: PrimitiveNode): Code {
  const [left, right] = node.inputs.map((input) => context.evaluate(input))
  const [leftType, rightType] = node.inputs.map((input) => context.typeOf(input))
  const isByIdentity = (type: TypeSet): boolean => (type & ~(SIMPLE | Type.patch)) === 0
  if (isByIdentity(leftType) || isByIdentity(rightType)) return js`${left} === ${right}`
  if (rightType === Type.nobody) return js`${left} === null || ${left}.dead === true`
  if (leftType === Type.nobody) return js`${right} === null || ${right}.dead === true`
  return js`typeof ${left} === 'number' ? ${left} === ${right} : ${equals}(${left}, ${right})`
}

function comparison(operator: Code, holds: (order: number) => boolean): Primitive {
  return pure((a: Value, b: Value) => holds(compareOperands(a, b)), {
    accepts: 'anything',
    inline(context, node) {
      const [left, right] = node.inputs.map((input) => context.evaluate(input))
      const [leftType, rightType] = node.inputs.map((input) => context.typeOf(input))
      if (leftType === Type.number && rightType === Type.number)
        return context.constant(js`${left} ${operator} ${right}`)
      const areNumbers = js`${isOfType(left, leftType, Type.number)} && ${isOfType(right, rightType, Type.number)}`
      const result = context.variable()
      context.line(js`if (${areNumbers}) ${result} = ${left} ${operator} ${right};`)
      context.block(js`else`, () => {
        context.blame(node)
        context.line(js`${result} = ${compareOperands}(${left}, ${right}) ${operator} 0;`)
      })
      return result
    },
  })
}

/** `and` goes on to its second input when the first is true, and `or` when it is false. */
function shortCircuit(goesOnWhen: boolean): Primitive {
  return special((context, node) => {
    const result = context.variable(context.input(node, 0))
    context.block(js`if (${result} === ${goesOnWhen})`, () => context.line(js`${result} = ${context.input(node, 1)};`))
    return result
  }, READS)
}

function isA(type: TypeSet): Primitive {
  return pure((value: Value) => (typeOf(value) & type) !== 0 && !isNobody(value))
}

function isOfBreed(kind: typeof TURTLE | typeof LINK): Primitive {
  return withRuntime((_runtime, breed: Breed, value: Value) => isAgent(value) && breed.has(value), {
    ...READS,
    breed: kind === TURTLE ? 'turtle' : 'link',
  })
}

function isLinkThatIs(directed: boolean): Primitive {
  return pure((value: Value) => isAgent(value) && value.kind === LINK && !value.dead && value.directed === directed)
}

export const logicPrimitives: Primitives = {
  '=': pure(equals, { inline: (context, node) => context.constant(inlineEquals(context, node)) }),
  '!=': pure((a: Value, b: Value) => !equals(a, b), {
    inline: (context, node) => context.constant(js`!(${inlineEquals(context, node)})`),
  }),
  '<': comparison(js`<`, (order) => order < 0),
  '>': comparison(js`>`, (order) => order > 0),
  '<=': comparison(js`<=`, (order) => order <= 0),
  '>=': comparison(js`>=`, (order) => order >= 0),
  and: shortCircuit(true),
  or: shortCircuit(false),
  xor: pure((a: boolean, b: boolean) => a !== b),
  not: pure((value: boolean) => !value, {
    inline: (context, node) => context.constant(js`!${context.input(node, 0)}`),
  }),

  'is-agent?': isA(Type.agent),
  'is-agentset?': isA(Type.agentset),
  'is-anonymous-command?': isA(Type.anonCommand),
  'is-anonymous-reporter?': isA(Type.anonReporter),
  'is-boolean?': isA(Type.boolean),
  'is-link-set?': isA(Type.linkset),
  'is-list?': isA(Type.list),
  'is-number?': isA(Type.number),
  'is-patch-set?': isA(Type.patchset),
  'is-patch?': isA(Type.patch),
  'is-string?': isA(Type.string),
  'is-turtle-set?': isA(Type.turtleset),
  'is-turtle?': isOfBreed(TURTLE),
  'is-link?': isOfBreed(LINK),
  'is-directed-link?': isLinkThatIs(true),
  'is-undirected-link?': isLinkThatIs(false),
}
