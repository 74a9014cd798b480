import { CompileError, constantType, diagnostics, type Constant, type PrimitiveNode } from '@bale/lang'
import { RuntimeError } from '../errors.ts'
import { behaviourOf } from '../primitives/registry.ts'
import { acceptedType } from '../primitives/primitive.ts'
import { wrongType } from '../values/checks.ts'
import type { Rewrite } from './rewrite.ts'

/** Evaluates a pure reporter whose inputs are constant. As in NetLogo, a failure is a compile error, even in dead code. */
export const foldConstants: Rewrite = (node) => {
  const primitive = behaviourOf(node.syntax.name)
  const inputs = node.inputs.flatMap((input) => (input.type === 'literal' ? [input.value] : []))
  if (primitive?.form !== 'pure' || inputs.length < node.inputs.length) return node
  try {
    inputs.forEach((input, index) => {
      const wanted = acceptedType(primitive, node, index)
      if (!(constantType(input) & wanted)) throw wrongType(wanted, input)
    })
    // From constants, a pure reporter can make only a constant.
    const value = Reflect.apply(primitive.behaviour, undefined, inputs) as Constant
    return { type: 'literal', value, range: node.range }
  } catch (error) {
    throw error instanceof RuntimeError ? asCompileError(error, node) : error
  }
}

function asCompileError(error: RuntimeError, node: PrimitiveNode): CompileError {
  error.blame('', node.text)
  return new CompileError(diagnostics.failedConstant(error.message), node.range)
}
