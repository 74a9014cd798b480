import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import type { NameToken, Token } from '../lex/token.ts'
import { primitivesByTopic } from '../syntax/primitives.ts'
import type { Syntax } from '../syntax/syntax.ts'
import type { BreedDeclaration, CallNode, Expression, PrimitiveNode, Procedure, VariableNode } from '../tree.ts'
import type { Scope } from './scope.ts'

/** A use of a primitive's or a procedure's name. */
export interface Callee {
  token: NameToken
  syntax: Syntax
  breed: BreedDeclaration | null
  procedure: Procedure | null
}

const REPLACEMENTS: Readonly<Record<string, string>> = {
  'histogram-from': 'histogram',
  'random-or-random-float': 'random or random-float',
  'movie-cancel': 'vid:reset-recording',
  'movie-close': 'vid:save-recording',
  'movie-grab-interface': 'vid:record-interface',
  'movie-grab-view': 'vid:record-view',
  'movie-start': 'vid:start-recorder',
  'movie-status': 'vid:recorder-status',
}

export function findCallee(token: Token, scope: Scope): Callee | null {
  if (token.type !== 'name') return null
  const meaning = scope.has(token.name) ? scope.program.lookUp(token.name) : scope.program.resolve(token.name)
  if (meaning?.type === 'primitive') return { token, syntax: meaning.syntax, breed: meaning.breed, procedure: null }
  if (meaning?.type !== 'procedure') return null
  return { token, syntax: meaning.procedure.syntax, breed: null, procedure: meaning.procedure }
}

export function findVariable(token: NameToken, scope: Scope): VariableNode | null {
  const meaning = scope.program.lookUp(token.name)
  const variable = meaning?.type === 'variable' ? meaning.variable : meaning ? undefined : scope.use(token.name)
  return variable ? { type: 'variable', variable, text: token.text, range: token } : null
}

export function applyCallee(callee: Callee, inputs: Expression[], scope: Scope): PrimitiveNode | CallNode {
  const { token, syntax, breed, procedure } = callee
  if (procedure) return { type: 'call', procedure, text: token.text, inputs, range: token }
  if (primitivesByTopic.retired.includes(syntax)) {
    const replacement = REPLACEMENTS[syntax.name]
    fail(diagnostics.retired(syntax.name, replacement ? `, use ${replacement} instead` : ''), token)
  }
  const node: PrimitiveNode = { type: 'primitive', syntax, text: token.text, breed, inputs, range: token }
  if (syntax.name === 'run' || syntax.name === 'runresult') node.scope = scope.visibleToStrings()
  return node
}
