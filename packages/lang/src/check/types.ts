import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import type { Constant } from '../lex/token.ts'
import { aTypeName, Type, type TypeSet } from '../syntax/types.ts'
import type { Expression } from '../tree.ts'

/** The type that NetLogo checks an expression against. It infers nothing, and a primitive's is not always the truth. */
export function declaredType(expression: Expression): TypeSet {
  switch (expression.type) {
    case 'literal':
      return expression.value === null ? Type.any : constantType(expression.value)
    case 'variable':
      return expression.variable.owner === 'local' ? Type.any : expression.variable.type
    case 'reference':
      return Type.variable
    case 'primitive':
      return expression.syntax.returns
    case 'call':
      return Type.any
    case 'command-block':
      return Type.commandBlock
    case 'reporter-block':
      // NetLogo leaves a bare variable in a block to be checked when it runs.
      return expression.expression.type === 'variable'
        ? Type.reporterBlock
        : blockType(declaredType(expression.expression))
    case 'anonymous':
      return expression.body.type === 'command-block' ? Type.anonCommand : Type.anonReporter
    case 'variadic':
      return Type.anonReporter
  }
}

export function constantType(value: Constant): TypeSet {
  if (typeof value === 'number') return Type.number
  if (typeof value === 'string') return Type.string
  if (typeof value === 'boolean') return Type.boolean
  return value === null ? Type.nobody : Type.list
}

function blockType(reported: TypeSet): TypeSet {
  if (reported === Type.boolean) return Type.booleanBlock
  if (reported === Type.number) return Type.numberBlock
  return reported & (Type.boolean | Type.number) ? Type.reporterBlock : Type.otherBlock
}

export function requireType(input: Expression, wanted: TypeSet, consumer: string): void {
  const found = declaredType(input)
  if ((found & wanted) === 0) fail(diagnostics.wrongType(consumer, aTypeName(wanted), found), input.range)
}

/** Conditions and blocks take turns, and a last block may stand alone. */
export function checkIfelseShape(name: string, inputs: readonly Expression[]): void {
  inputs.forEach((input, index) => {
    const wantsBlock = index % 2 === 1 || index === inputs.length - 1
    const isBlock = input.type === 'command-block'
    if (wantsBlock && !isBlock) fail(diagnostics.ifelseWantsBlock(name), input.range)
    if (!wantsBlock && isBlock) fail(diagnostics.ifelseWantsReporter(name), input.range)
  })
}
