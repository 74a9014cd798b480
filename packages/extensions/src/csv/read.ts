import { fail, type Value } from '@bale/engine/extension'

const LARGEST_EXACT = 2n ** 53n
/** What Java reads as a double, less the forms that NetLogo leaves as text. */
const DECIMAL = /^(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[df]?[\s]*$/i

/** Rows of cells, by RFC 4180. Any line end will do, empty lines are skipped, and nothing is trimmed. */
export function* readRows(text: string, delimiter: string): Generator<Value[]> {
  const endsCell = (at: number): boolean => at >= text.length || text[at] === delimiter || isLineEnd(text[at])
  const lineOf = (at: number): number => text.slice(0, at).split(/\r\n?|\n/).length
  let offset = 0

  function plainCell(): string {
    const start = offset
    while (!endsCell(offset)) offset++
    return text.slice(start, offset)
  }

  function quotedCell(): string {
    const start = offset
    let end = text.indexOf('"', start + 1)
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2)
    if (end < 0) fail(`The quotation mark that opens a cell on line ${lineOf(start)} is never closed.`)
    offset = end + 1
    if (plainCell().trim() !== '') {
      fail(`On line ${lineOf(end)}, text follows a quoted cell. Is the delimiter really ${JSON.stringify(delimiter)}?`)
    }
    return text.slice(start + 1, end).replaceAll('""', '"')
  }

  for (; offset < text.length; offset++) {
    if (isLineEnd(text[offset])) continue
    const row: Value[] = []
    for (;;) {
      row.push(valueIn(text[offset] === '"' ? quotedCell() : plainCell()))
      if (text[offset] !== delimiter) break
      offset++
    }
    yield row
  }
}

function isLineEnd(character: string): boolean {
  return character === '\n' || character === '\r'
}

function valueIn(cell: string): Value {
  if (/^-?\d+$/.test(cell)) return isExact(cell) ? Number(cell) + 0 : cell
  const decimal = /[.e]/i.test(cell) ? Number(DECIMAL.exec(cell)?.[1]) : NaN
  if (Number.isFinite(decimal)) return decimal
  return /^(true|false)$/i.test(cell) ? cell.toLowerCase() === 'true' : cell
}

function isExact(digits: string): boolean {
  return digits.length < 16 || BigInt(digits.replace('-', '')) <= LARGEST_EXACT
}
