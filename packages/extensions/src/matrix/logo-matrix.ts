import {
  equals,
  fail,
  formatValue,
  isList,
  limits,
  requireWithinLimit,
  StoredObject,
  type Context,
  type List,
  type ObjectStore,
  type Value,
} from '@bale/engine/extension'
import { Matrix } from 'ml-matrix'

export class LogoMatrix extends StoredObject {
  constructor(
    store: ObjectStore,
    public cells: Matrix,
  ) {
    super(store)
  }

  get extension(): string {
    return 'matrix'
  }

  contents(): string {
    const rows = this.cells.to2DArray().map((row) => `[ ${row.map((cell) => formatValue(cell)).join(' ')} ]`)
    return ` [ ${rows.join('')} ]`
  }

  restore([rows = []]: List): void {
    this.cells = fromRows(isList(rows) ? rows : [rows])
  }

  override equals(other: Value): boolean {
    return other instanceof LogoMatrix && equals(this.cells.to2DArray(), other.cells.to2DArray())
  }
}

export function wrap({ objects }: Context, cells: Matrix): LogoMatrix {
  return new LogoMatrix(objects, cells)
}

export function cellsOf(value: Value): Matrix {
  return value instanceof LogoMatrix ? value.cells : fail(`not a matrix: ${formatValue(value)}`)
}

export function blank(rows: number, columns: number): Matrix {
  if (rows < 0 || columns < 0) fail('A matrix cannot have a negative size.')
  requireWithinLimit(Math.max(rows, rows * columns), limits.listLength, 'cells')
  return new Matrix(Math.trunc(rows), Math.trunc(columns))
}

export function numbersIn(list: List): number[] {
  return list.filter((item) => typeof item === 'number')
}

/** Items that are not numbers are left out, and short rows are filled up with zeros. */
export function fromRows(list: List): Matrix {
  if (list.length === 0) fail('input list was empty')
  const rows = list.map((row) =>
    isList(row) ? row : fail('To convert a matrix from a list, you must supply a nested list of lists of numbers.'),
  )
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  if (width === 0) fail('input list contained only empty lists')
  const cells = blank(rows.length, width)
  rows.forEach((row, rowIndex) => numbersIn(row).forEach((cell, column) => cells.set(rowIndex, column, cell)))
  return cells
}

export function sizeText({ rows, columns }: Matrix): string {
  return `${rows}x${columns}`
}

/** Arithmetic can leave what no NetLogo number can be. */
export function finite(value: number): number {
  return Number.isFinite(value) ? value : fail('The result is not a number, or is too large for NetLogo.')
}
