import { diagnostics, MAX_NESTING } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import type { Constant, Token } from './token.ts'

export interface TokenSource {
  next(): Token
}

/** Reads what only data may hold: an agent or agentset after its `{`, or an extension's `{{…}}`. */
export type BracedReader<Extra> = (opening: Token, tokens: TokenSource) => Extra

export type LiteralOr<Extra> = Constant | Extra | readonly LiteralOr<Extra>[]

export const refuseBraces: BracedReader<never> = (opening) => fail(diagnostics.agentLiteral, opening)

/**
 * Reads one literal, and no token past it. Nothing is evaluated.
 * @throws CompileError
 */
export function readLiteral<Extra>(tokens: TokenSource, readBraced: BracedReader<Extra>): LiteralOr<Extra> {
  return readFrom(tokens.next(), 0)

  function readFrom(token: Token, depth: number): LiteralOr<Extra> {
    if (depth > MAX_NESTING) fail(diagnostics.tooDeep, token)
    switch (token.type) {
      case 'literal':
        return token.value
      case '[':
        return readList(token, depth)
      case '(':
        return readParenthesized(depth)
      case '{':
      case 'extension-literal':
        return readBraced(token, tokens)
      case 'bad':
        return fail(token.problem, token)
      default:
        return fail(diagnostics.expectedLiteral, token)
    }
  }

  function readList(opening: Token, depth: number): LiteralOr<Extra>[] {
    const items: LiteralOr<Extra>[] = []
    for (let token = tokens.next(); token.type !== ']'; token = tokens.next()) {
      if (token.type === 'end-of-input') fail(diagnostics.unclosedBracket, opening)
      items.push(readFrom(token, depth + 1))
    }
    return items
  }

  function readParenthesized(depth: number): LiteralOr<Extra> {
    const value = readFrom(tokens.next(), depth + 1)
    const closing = tokens.next()
    if (closing.type !== ')') fail(diagnostics.unclosedLiteralParenthesis, closing)
    return value
  }
}

/** Like `readLiteral`, for input that must hold nothing else. */
export function readOnlyLiteral<Extra>(tokens: TokenSource, readBraced: BracedReader<Extra>): LiteralOr<Extra> {
  const value = readLiteral(tokens, readBraced)
  const following = tokens.next()
  if (following.type !== 'end-of-input') fail(diagnostics.extraAfterLiteral, following)
  return value
}

const ESCAPED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"' }

/** A string as a NetLogo literal. */
export function quoteString(text: string): string {
  return `"${text.replace(/[\n\r\t\\"]/g, (character) => ESCAPED[character])}"`
}
