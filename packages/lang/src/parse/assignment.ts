import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import type { TokenStream } from '../lex/token-stream.ts'
import type { Token } from '../lex/token.ts'
import type { AssignmentNode, Expression, VariableNode } from '../tree.ts'
import { findCallee, findVariable, type Callee } from './callee.ts'
import type { Scope } from './scope.ts'

/** Parses what follows `let` or `set`: a name or a list of names, then a value. */
export function parseAssignment(
  { token, syntax }: Callee,
  tokens: TokenStream,
  scope: Scope,
  parseValue: () => Expression,
): AssignmentNode {
  if (tokens.isAtEnd) fail(diagnostics.missingInput(token.text, syntax), token)
  const isPattern = tokens.peek().type === '['
  const names = isPattern ? tokens.takeBrackets().slice(1, -1) : [takeName(tokens)]
  if (names.length === 0) fail(diagnostics.noNames(token.text), token)
  const common = { text: token.text, isPattern, range: token }

  if (syntax.name === 'set') {
    const targets = names.map((name) => settable(name, isPattern, scope))
    return { type: 'set', targets, value: parseValue(), ...common }
  }

  // The names are checked against each other here, but their value cannot see them.
  const siblings = scope.nested('block')
  const locals = names.map((name) => {
    const local = siblings.newLocal(name, token.name !== '__let')
    siblings.add(local)
    return local
  })
  const value = parseValue()
  const targets = locals.map((variable, index): VariableNode => {
    scope.add(variable)
    return { type: 'variable', variable, text: names[index].text, range: names[index] }
  })
  return { type: 'let', targets, value, ...common }
}

/** The name may stand in parentheses, like any other input. */
function takeName(tokens: TokenStream): Token {
  if (tokens.peek().type !== '(' || tokens.peek(2).type !== ')') return tokens.next()
  const [, name] = [tokens.next(), tokens.next(), tokens.next()]
  return name
}

function settable(name: Token, isPattern: boolean, scope: Scope): VariableNode {
  if (name.type !== 'name' || findCallee(name, scope)) return fail(diagnostics.notSettable, name)
  const unknown = isPattern ? diagnostics.noSuchVariable : diagnostics.undefinedName
  return findVariable(name, scope) ?? fail(unknown(name.text), name)
}
