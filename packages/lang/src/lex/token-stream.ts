import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import { tokenize } from './lexer.ts'
import type { Token } from './token.ts'

/** A cursor over tokens. Reading past the last one gives `end-of-input` for ever. */
export class TokenStream {
  private index = 0

  constructor(
    private readonly tokens: readonly Token[],
    private readonly last: Token,
  ) {}

  /** @throws CompileError at the first token that cannot be read. */
  static of(text: string, source: string): TokenStream {
    const tokens = tokenize(text, source).filter((token) => token.type !== 'comment')
    for (const token of tokens) if (token.type === 'bad') fail(token.problem, token)
    const last = tokens.pop()!
    return new TokenStream(tokens, last)
  }

  /** A stream of `tokens` whose end is reported at `boundary`. */
  static endingAt(tokens: readonly Token[], boundary: Token): TokenStream {
    const { source, start, end } = boundary
    return new TokenStream(tokens, { type: 'end-of-input', text: '', source, start, end })
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.last
  }

  next(): Token {
    return this.tokens[this.index++] ?? this.last
  }

  get isAtEnd(): boolean {
    return this.index >= this.tokens.length
  }

  rest(): Token[] {
    return this.tokens.slice(this.index)
  }

  /** Takes a `[`, its matching `]` and all between. */
  takeBrackets(): Token[] {
    const start = this.index
    let depth = 0
    do {
      const { type } = this.next()
      if (type === 'end-of-input') fail(diagnostics.unclosedBracket, this.tokens[start])
      if (type === '[') depth++
      if (type === ']') depth--
    } while (depth > 0)
    return this.tokens.slice(start, this.index)
  }
}
