import { WorldFileError, type Row } from './rows.ts'

const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?$/i
/** Such as 1,234 or 50% or (3) or $5 or 9-Sep: what a spreadsheet makes of a number. */
const STARTS_LIKE_NUMBER = /^[-+−–($€£¥ ]*[.,]?\d/

/** The finite number that a cell holds, if it does. */
export function numberIn(cell: string): number | undefined {
  const number = NUMBER.test(cell) ? Number(cell) : NaN
  return Number.isFinite(number) ? number : undefined
}

/** A row of headings and the rows under it. Columns are found by name, whatever their case and order. */
export class Table {
  /** In lower case. */
  readonly headings: string[]
  readonly headingLine: number
  readonly rows: Row[]

  /** @throws WorldFileError if a required column is missing, or a spreadsheet has reformatted a number. */
  constructor(
    readonly title: string,
    [headings, ...rows]: Row[],
    required: readonly string[] = [],
  ) {
    this.headings = headings.cells.map((heading) => heading.trim().toLowerCase())
    this.headingLine = headings.line
    this.rows = rows
    const missing = required.find((name) => !this.has(name))
    if (missing) throw new WorldFileError(`${title} has no column "${missing}".`, headings.line)
    for (const row of rows) refuseReformattedNumbers(row)
  }

  has(name: string): boolean {
    return this.headings.includes(name)
  }

  /** Empty if there is no such cell. */
  cell(row: Row, name: string): string {
    return row.cells[this.headings.indexOf(name)] ?? ''
  }

  wholeNumber(row: Row, name: string): number {
    const cell = this.cell(row, name)
    const number = numberIn(cell.trim())
    if (number !== undefined && Number.isSafeInteger(number)) return number
    throw new WorldFileError(`${name} must be a whole number, but is ${quoted(cell)}.`, row.line)
  }
}

function refuseReformattedNumbers({ cells, line }: Row): void {
  for (const cell of cells) {
    if (STARTS_LIKE_NUMBER.test(cell) && numberIn(cell.trim()) === undefined) {
      throw new WorldFileError(`${quoted(cell)} is not a plain number. Write it like 1234.5 or -1.2E-7.`, line)
    }
  }
}

const LONGEST_QUOTATION = 60

/** A cell as a message shows it. */
export function quoted(cell: string): string {
  if (cell === '') return 'empty'
  return `'${cell.length > LONGEST_QUOTATION ? `${cell.slice(0, LONGEST_QUOTATION)}…` : cell}'`
}
