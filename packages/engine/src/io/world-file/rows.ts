import { normalizeText } from '@bale/model'

/** A fault that stops `import-world`. */
export class WorldFileError extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`)
  }
}

export interface Row {
  /** From 1. */
  line: number
  /** Without the empty cells that a spreadsheet pads a row with. */
  cells: string[]
}

/** The first separator on the line after GLOBALS, which always holds several headings. */
const SEPARATOR_IN_HEADINGS = /^[ "]*GLOBALS[ ",;|\t]*\n[\s",;|]*[\w-]+"? *([,;|\t])/im
const DECIMAL_COMMA = /^(-?\d+),(\d+(?:E[+-]?\d+)?)$/i
const POINT_OR_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/

/**
 * The rows of a world file that hold anything, as NetLogo wrote them or as a spreadsheet saved them. A row is always
 * one line, because line breaks in values are escaped.
 */
export function readRows(fileText: string): Row[] {
  const text = normalizeText(fileText)
  const separator = SEPARATOR_IN_HEADINGS.exec(text)?.[1] ?? ','
  const rows: Row[] = []
  text.split('\n').forEach((lineText, index) => {
    const cells = splitLine(lineText, separator, index + 1)
    while (cells.at(-1) === '') cells.pop()
    if (cells.length > 0) rows.push({ line: index + 1, cells })
  })
  // Spreadsheets use semicolons where the comma is the decimal mark.
  const hasDecimalCommas = separator === ';' && rows.some(({ cells }) => cells.some((cell) => DECIMAL_COMMA.test(cell)))
  return hasDecimalCommas ? rows.map(withDecimalPoints) : rows
}

function withDecimalPoints({ cells, line }: Row): Row {
  const ambiguous = cells.find((cell) => POINT_OR_THOUSANDS.test(cell))
  if (ambiguous) {
    throw new WorldFileError(`the point in '${ambiguous}' is unclear, since other numbers have decimal commas.`, line)
  }
  return { cells: cells.map((cell) => cell.replace(DECIMAL_COMMA, '$1.$2')), line }
}

function splitLine(text: string, separator: string, line: number): string[] {
  const cells: string[] = []
  for (let start = 0; start < text.length;) {
    while (text[start] === ' ') start++
    const isQuoted = text[start] === '"'
    const afterQuotes = isQuoted ? closingQuote(text, start, line) + 1 : start
    const found = text.indexOf(separator, afterQuotes)
    const end = found === -1 ? text.length : found
    const unquoted = afterQuotes === end ? '' : text.slice(afterQuotes, end).trim()
    if (isQuoted && unquoted !== '') {
      throw new WorldFileError(`cell ${cells.length + 1} goes on after its closing quote.`, line)
    }
    cells.push(isQuoted ? text.slice(start + 1, afterQuotes - 1).replaceAll('""', '"') : unquoted)
    start = end + 1
  }
  return cells
}

function closingQuote(text: string, opening: number, line: number): number {
  let quote = text.indexOf('"', opening + 1)
  while (quote !== -1 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2)
  if (quote === -1) throw new WorldFileError('a cell has no closing quote.', line)
  return quote
}
