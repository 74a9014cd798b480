import { FormatError } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'

export interface Row {
  /** An empty field is null, unless it is in quotes. */
  fields: (string | null)[]
  line: number
}

/** Each pattern takes one field, in quotes or bare, and the separator after it. A quote within quotes is doubled. */
const FIELD_PATTERNS = {
  commas: /[ \t]*(?:"([^"]*(?:""[^"]*)*)"[ \t]*|'([^'\n]*(?:''[^'\n]*)*)'[ \t]*|([^,\n]*))(,|\n|$)/y,
  spaces: /[ \t,]*(?:"([^"]*(?:""[^"]*)*)"|'([^'\n]*(?:''[^'\n]*)*)'|([^ \t,\n]*))([ \t,]*(?:\n|$)|[ \t,]+)/y,
}

/** The rows of a table whose lines end in LF, without the empty ones. Commas also count among spaces. */
export function readRows(text: string, separators: keyof typeof FIELD_PATTERNS, poll: Poll): Row[] {
  const pattern = new RegExp(FIELD_PATTERNS[separators])
  const rows: Row[] = []
  let line = 1
  while (pattern.lastIndex < text.length) {
    const row: Row = { fields: [], line }
    for (let isLast = false; !isLast;) {
      const [whole, doubleQuoted, singleQuoted, bare, separator] = pattern.exec(text)!
      if (bare?.startsWith('"')) throw new FormatError('A quotation mark is not closed where its field ends.', line)
      row.fields.push(
        doubleQuoted?.replaceAll('""', '"') ?? singleQuoted?.replaceAll("''", "'") ?? (bare.trim() || null),
      )
      if (whole.includes('\n')) line += whole.split('\n').length - 1
      isLast = separator === '' || separator.endsWith('\n')
    }
    if (row.fields.some((field) => field !== null)) rows.push(row)
    poll(row.fields.length)
  }
  return rows
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

/** In quotes unless it is a plain word or number. */
export function asField(text: string): string {
  return /^[\w.?-]+$/.test(text) ? text : quoted(text)
}

/** Pairs each field that has a value with its column. */
export function* cellsOf<Column>(row: Row, columns: readonly Column[]): Generator<[Column, string]> {
  for (const [index, field] of row.fields.entries()) {
    if (field === null) continue
    if (index < columns.length) yield [columns[index], field]
    else throw new FormatError(`This row has more fields than the ${columns.length} of its header.`, row.line)
  }
}

export function requireField(row: Row, index: number, what: string): string {
  const field = row.fields.at(index) ?? null
  if (field === null) throw new FormatError(`This row lacks ${what}.`, row.line)
  return field
}
