import { Kind } from '../syntax/kinds.ts'
import { Type } from '../syntax/types.ts'
import type { AnonymousNode, Expression, Local, VariadicNode } from '../tree.ts'
import { applyCallee, type Callee } from './callee.ts'
import type { Scope } from './scope.ts'

/** Wraps a bare name in an anonymous procedure, as in `map abs xs` and `foreach xs print`. A variadic command takes all `given` inputs. */
export function wrapConcisely(callee: Callee, scope: Scope, given = 0): AnonymousNode | VariadicNode {
  const { syntax, token } = callee
  const isReporter = syntax.kind === 'reporter'
  if (isReporter && syntax.repeatable >= 0) return { type: 'variadic', syntax, text: token.text, range: token }

  const arity = Math.max(syntax.defaultArity + (syntax.left ? 1 : 0), syntax.repeatable >= 0 ? given : 0)
  const parameters = Array.from({ length: arity }, (_, index): Local => ({
    owner: 'local',
    name: `_${index}`,
    isSlot: false,
    isInput: false,
  }))
  const inputs = parameters.map((variable): Expression => ({
    type: 'variable',
    variable,
    text: variable.name,
    range: token,
  }))
  const call = applyCallee(callee, inputs, scope.nested(isReporter ? 'anonymous-reporter' : 'anonymous-command'))
  const body: AnonymousNode['body'] = isReporter
    ? { type: 'reporter-block', expression: call, runBy: Kind.any, range: token }
    : { type: 'command-block', statements: [{ command: call, runBy: Kind.any }], range: token }
  return { type: 'anonymous', parameters, body, form: 'concise', runBy: Kind.any, range: token }
}

/** A wrapper hands over plain values, so it cannot supply a block or a variable's name. */
export function hasConciseForm({ syntax }: Callee): boolean {
  if (!syntax.concise || syntax.name === 'let' || syntax.name === 'set') return false
  const required = syntax.optionalBlock ? syntax.inputs.slice(0, -1) : syntax.inputs
  return [syntax.left || Type.any, ...required].every((type) => (type & Type.any) !== 0)
}
