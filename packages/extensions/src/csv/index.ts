import {
  command,
  decodeText,
  defineExtension,
  fail,
  formatValue,
  isList,
  reporter,
  type Context,
  type List,
  type Value,
} from '@bale/engine/extension'
import { readRows } from './read.ts'

/** Excel writes this line, and hides it, to name the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?(\r\n?|\n)/

function delimiterIn([text = ',']: readonly string[]): string {
  const delimiter = text.charAt(0)
  return /^[^"\r\n]$/.test(delimiter)
    ? delimiter
    : fail('The delimiter must be a character other than a quotation mark or a line end.')
}

function allRows(context: Context, text: string, delimiter: string): List {
  return Array.from(readRows(text, delimiter), (row) => {
    context.poll()
    return row
  })
}

function fromFile(context: Context, path: string, ...chosen: string[]): List {
  if (!context.fileExists(path)) fail(`Couldn't find file: ${path}`)
  const text = decodeText(context.readFile(path))
  const [line = '', named] = DELIMITER_LINE.exec(text) ?? []
  return allRows(context, text.slice(line.length), delimiterIn(named ? [named] : chosen))
}

function rowText(row: Value, delimiter: string): string {
  if (!isList(row)) fail(`Expected a list of lists, but ${formatValue(row)} was one of the elements.`)
  const cells = row.map((value, index) => {
    const text = formatValue(value)
    return needsQuotes(text, delimiter, index === 0) ? `"${text.replaceAll('"', '""')}"` : text
  })
  return cells.join(delimiter)
}

function needsQuotes(text: string, delimiter: string, isFirst: boolean): boolean {
  if (isFirst && !/^[a-z\d]/i.test(text)) return true
  return text !== '' && (text[0] <= '#' || text.at(-1)! <= ' ' || text.includes(delimiter) || /["\r\n]/.test(text))
}

function toFile(context: Context, path: string, rows: List, ...chosen: string[]): void {
  const delimiter = delimiterIn(chosen)
  const lines: string[] = []
  try {
    for (const row of rows) lines.push(`${rowText(row, delimiter)}\n`)
  } finally {
    // As in NetLogo, the rows before a bad one are written.
    context.writeFile(path, lines.join(''))
  }
}

const READING = { inputs: 'string string*', defaultArity: 1, returns: 'list' }
const WRITING = { inputs: 'list string*', defaultArity: 1, returns: 'string', effect: 'reads' } as const

export default defineExtension({
  name: 'csv',
  about: 'Reading and writing comma-separated values. In parentheses, each primitive takes another delimiter last.',
  primitives: {
    'from-row': reporter(
      { ...READING, effect: 'reads', about: 'The cells of one line, as numbers, true or false, and strings.' },
      (_, text: string, ...chosen: string[]) => {
        const [row = ['']] = readRows(text, delimiterIn(chosen))
        return row
      },
    ),
    'from-string': reporter(
      { ...READING, about: 'A list of the rows in the text.' },
      (context, text: string, ...chosen: string[]) => allRows(context, text, delimiterIn(chosen)),
    ),
    'from-file': reporter({ ...READING, about: 'A list of the rows in a file.' }, fromFile),
    'to-row': reporter({ ...WRITING, about: 'A list as one line.' }, (_, row: List, ...chosen: string[]) =>
      rowText(row, delimiterIn(chosen)),
    ),
    'to-string': reporter({ ...WRITING, about: 'A list of lists as lines.' }, (_, rows: List, ...chosen: string[]) =>
      rows.map((row) => rowText(row, delimiterIn(chosen))).join('\n'),
    ),
    'to-file': command(
      { inputs: 'string list string*', defaultArity: 2, about: 'Writes a list of lists to a file.' },
      toFile,
    ),
  },
})
