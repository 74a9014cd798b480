import { tokenize } from '../lex/lexer.ts'
import type { Token } from '../lex/token.ts'

const STEP = 2

/** A bracket or parenthesis that is open, or a procedure. */
interface Opening {
  line: number
  /** The column that its closing bracket lines up with. */
  column: number
  startsLine: boolean
}

/**
 * NetLogo's automatic indentation: the column at which each of the lines from `first` on should start.
 * The lines before `first` are taken as they stand.
 */
export function indentLines(lines: readonly string[], first = 0): number[] {
  const indenter = new Indenter()
  const columns = lines.map((line, index) => indenter.take(line, index >= first))
  return columns.slice(first)
}

class Indenter {
  private open: Opening[] = []
  private line = 0
  /** The last line with code: where it started before it was moved, and the opening that its last token closed. */
  private previous: { line: number; written: number; closed?: Opening } = { line: -1, written: 0 }
  /** The column of the comment on the line above, if it has one. */
  private commentColumn: number | null = null

  take(text: string, mayMove: boolean): number {
    const tokens = tokenize(text).slice(0, -1)
    const written = text.length - text.trimStart().length
    const column = mayMove ? this.columnFor(tokens, written) : written
    const comment = tokens.at(-1)?.type === 'comment' ? tokens.pop() : undefined
    this.commentColumn = comment ? comment.start - written + column : null
    if (tokens.length > 0) this.previous = { line: this.line, written, closed: this.follow(tokens, column) }
    this.line++
    return column
  }

  private columnFor(tokens: Token[], written: number): number {
    const first = tokens.at(0)
    const innermost = this.open.at(-1)
    const inside = innermost ? innermost.column + STEP : 0
    if (!first) return inside
    if (first.type === 'comment') return this.commentColumn ?? inside
    if (startsProcedure(first) || endsProcedure(first)) return 0
    if (isCloser(first)) return this.closingColumn(tokens)
    if (first.type !== '[' || innermost?.line === this.previous.line) return inside
    if (this.previous.closed?.startsLine) return this.previous.closed.column
    // A block may stand level with its command or a step in, and the author's choice is kept.
    return written > this.previous.written && this.previous.line >= 0 ? inside + STEP : inside
  }

  /** Closing brackets line up with the outermost one that they close, unless its line has another still open. */
  private closingColumn(tokens: Token[]): number {
    const others = tokens.findIndex((token) => !isCloser(token))
    const depth = Math.max(0, this.open.length - (others < 0 ? tokens.length : others))
    const outermost = this.open.at(depth)
    if (!outermost) return 0
    return this.open[depth - 1]?.line === outermost.line ? outermost.column + STEP : outermost.column
  }

  /** Gives the opening that the last token closes, if any. */
  private follow(tokens: Token[], lineColumn: number): Opening | undefined {
    let column = lineColumn
    let closed: Opening | undefined
    for (const token of tokens) {
      closed = isCloser(token) ? this.open.pop() : undefined
      // In `fd 1 ] [`, the second block belongs to the line that opened the first.
      if (closed) column = Math.min(column, closed.column)
      if (startsProcedure(token) || endsProcedure(token)) this.open = []
      if (startsProcedure(token) || token.type === '[' || token.type === '(') {
        this.open.push({ line: this.line, column, startsLine: token === tokens[0] && token.type === '[' })
      }
    }
    return closed
  }
}

function isCloser({ type }: Token): boolean {
  return type === ']' || type === ')'
}

function startsProcedure(token: Token): boolean {
  return token.type === 'name' && (token.name === 'to' || token.name === 'to-report')
}

function endsProcedure(token: Token): boolean {
  return token.type === 'name' && token.name === 'end'
}
