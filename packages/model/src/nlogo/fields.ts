import { ModelFileError, quoteForMessage } from '../errors.ts'
import { unescapeText } from '../text/escapes.ts'
import { requireInteger, requireNumber } from '../text/numbers.ts'
import { valueSpelled } from '../text/spellings.ts'
import type { Block } from './sections.ts'

/**
 * A widget's lines, numbered from 1. Older files leave out trailing lines,
 * so a field with a `fallback` may be missing; one without is required.
 */
export class Fields {
  readonly block: Block
  private readonly owner: string

  constructor(block: Block) {
    this.block = block
    this.owner = block.lines[0].trim()
  }

  has(position: number): boolean {
    return position <= this.block.lines.length
  }

  lineOf(position: number): number {
    return this.block.firstLine + position - 1
  }

  text(position: number, what: string): string {
    if (this.has(position)) return this.block.lines[position - 1]
    const lastLine = this.lineOf(this.block.lines.length)
    throw new ModelFileError(`The ${this.owner} widget ends before its ${what}.`, lastLine)
  }

  /** Null for `NIL` or a missing line. */
  optional(position: number): string | null {
    const text = this.block.lines.at(position - 1)
    return text === undefined || text.trimEnd() === 'NIL' ? null : text
  }

  escaped(position: number): string {
    return unescapeText(this.optional(position) ?? '')
  }

  number(position: number, what: string, fallback?: number): number {
    if (fallback !== undefined && !this.has(position)) return fallback
    return requireNumber(this.text(position, what), `The ${this.owner} widget's ${what}`, this.lineOf(position))
  }

  integer(position: number, what: string, fallback?: number): number {
    if (fallback !== undefined && !this.has(position)) return fallback
    return requireInteger(this.text(position, what), `The ${this.owner} widget's ${what}`, this.lineOf(position))
  }

  /** The value whose spelling in `spellings` the line holds. */
  oneOf<T>(position: number, what: string, spellings: ReadonlyMap<string, T>, fallback?: T): T {
    if (fallback !== undefined && !this.has(position)) return fallback
    const text = this.text(position, what).trim()
    const value = valueSpelled(text, spellings)
    if (value !== undefined) return value
    const expected = [...spellings.keys()].join(', ')
    const reason = `The ${this.owner} widget's ${what} must be one of ${expected}, but is ${quoteForMessage(text)}.`
    throw new ModelFileError(reason, this.lineOf(position))
  }

  flag(position: number, what: string, fallback?: boolean): boolean {
    return this.oneOf(position, what, FLAGS, fallback)
  }
}

const FLAGS = new Map([
  ['1', true],
  ['0', false],
  ['true', true],
  ['false', false],
  ['T', true],
  ['NIL', false],
])
