import { diagnostics } from '../diagnostics.ts'
import type { Diagnostic } from '../errors.ts'
import { constants, type Constant, type Punctuation, type Token } from './token.ts'

const WHITESPACE = /\s*/y
const COMMENT = /;[^\r\n]*/y
const WORD = /[\p{L}\p{Nd}_.?=*!<>:#+/%$^'&-]+/uy
const STARTS_NUMBER = /^-?\.?\d/
const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const PUNCTUATION = '()[]{},'
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' }

/** Reads tokens one at a time. It never throws: what it cannot read becomes a `bad` token. */
export class Lexer {
  /** Just past the last token read. */
  offset: number
  private start = 0

  constructor(
    private readonly text: string,
    private readonly source = '',
    offset = 0,
  ) {
    this.offset = offset
  }

  /** The next token that is no comment. */
  next(): Token {
    let token = this.nextOrComment()
    while (token.type === 'comment') token = this.nextOrComment()
    return token
  }

  nextOrComment(): Token {
    this.take(WHITESPACE)
    this.start = this.offset
    if (this.offset >= this.text.length) return { type: 'end-of-input', ...this.span() }
    if (this.take(WORD)) return this.word()
    if (this.take(COMMENT)) return { type: 'comment', ...this.span() }
    if (this.text.startsWith('{{', this.offset)) return this.extensionLiteral()

    const character = String.fromCodePoint(this.text.codePointAt(this.offset)!)
    this.offset += character.length
    if (character === '"') return this.string()
    if (PUNCTUATION.includes(character)) return { type: character as Punctuation, ...this.span() }
    return this.bad(diagnostics.badCharacter)
  }

  private word(): Token {
    const { text, source, start, end } = this.span()
    if (STARTS_NUMBER.test(text)) return this.number(text)
    const name = text.toLowerCase()
    const constant = constants.get(name)
    return constant === undefined ? { type: 'name', name, text, source, start, end } : this.literal(constant)
  }

  private number(text: string): Token {
    if (!NUMBER.test(text)) return this.bad(diagnostics.badNumber)
    const value = Number(text)
    if (!Number.isFinite(value)) return this.bad(diagnostics.numberTooLarge)
    const isHugeInteger = Math.abs(value) >= 2 ** 53 && !/[.e]/i.test(text)
    if (isHugeInteger && BigInt(text.replace('-', '')) > 2n ** 53n) {
      return this.bad(diagnostics.inexactInteger(text))
    }
    return this.literal(value)
  }

  private string(): Token {
    let value = ''
    let hasBadEscape = false
    for (;;) {
      const character = this.text.at(this.offset)
      if (character === undefined || character === '\n' || character === '\r') {
        return this.bad(diagnostics.unclosedString)
      }
      this.offset++
      if (character === '"') return hasBadEscape ? this.bad(diagnostics.badEscape) : this.literal(value)
      if (character !== '\\') value += character
      else if (Object.hasOwn(ESCAPES, this.text[this.offset])) value += ESCAPES[this.text[this.offset++]]
      else hasBadEscape = true
    }
  }

  private extensionLiteral(): Token {
    const doubleBrace = /\{\{|\}\}/g
    doubleBrace.lastIndex = this.offset
    let depth = 0
    do {
      const found = doubleBrace.exec(this.text)
      if (!found) {
        this.offset += 2
        return this.bad(diagnostics.expectedLiteral)
      }
      depth += found[0] === '{{' ? 1 : -1
    } while (depth > 0)
    this.offset = doubleBrace.lastIndex
    return { type: 'extension-literal', ...this.span() }
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    if (!pattern.test(this.text)) return false
    this.offset = pattern.lastIndex
    return true
  }

  private literal(value: Constant): Token {
    // Names and literals are most tokens, and a spread would take longer than reading them.
    const { text, source, start, end } = this.span()
    return { type: 'literal', value, text, source, start, end }
  }

  private bad(problem: Diagnostic): Token {
    return { type: 'bad', problem, ...this.span() }
  }

  private span(): { text: string; source: string; start: number; end: number } {
    return { text: this.text.slice(this.start, this.offset), source: this.source, start: this.start, end: this.offset }
  }
}

/** Every token of `text`, comments and bad ones too, ending with `end-of-input`. */
export function tokenize(text: string, source = ''): Token[] {
  const lexer = new Lexer(text, source)
  const tokens = [lexer.nextOrComment()]
  while (tokens.at(-1)!.type !== 'end-of-input') tokens.push(lexer.nextOrComment())
  return tokens
}
