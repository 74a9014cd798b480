import {
  command,
  fail,
  formatValue,
  reporter,
  type Context,
  type ExtensionPrimitives,
  type List,
  type Value,
} from '@bale/engine/extension'
import type { Matrix } from 'ml-matrix'
import { blank, cellsOf, finite, fromRows, numbersIn, sizeText, wrap } from './logo-matrix.ts'

function indexIn(cells: Matrix, axis: 'row' | 'column', index: number, mayBeEnd = false): number {
  const whole = Math.trunc(index) + 0
  const count = (axis === 'row' ? cells.rows : cells.columns) + Number(mayBeEnd)
  return whole >= 0 && whole < count
    ? whole
    : fail(`(${whole}) is not a valid ${axis} index for a matrix with dimensions ${sizeText(cells)}`)
}

const rowIn = (cells: Matrix, index: number): number => indexIn(cells, 'row', index)
const columnIn = (cells: Matrix, index: number): number => indexIn(cells, 'column', index)

function lineOf(list: List, length: number): number[] {
  const numbers = numbersIn(list)
  return numbers.length === length
    ? numbers
    : fail(`The list has ${numbers.length} numbers, and the matrix needs ${length}.`)
}

function listsOf(cells: Matrix): List {
  return cells.to2DArray().map((row) => row.map(finite))
}

/** NetLogo makes a matrix on the way, which uses up a number that exports show. */
function extracted({ objects }: Context, line: number[]): List {
  objects.nextId++
  return line.map(finite)
}

function submatrix(context: Context, matrix: Value, top: number, left: number, bottom: number, right: number): Value {
  const cells = cellsOf(matrix)
  const [firstRow, endRow] = [rowIn(cells, top), indexIn(cells, 'row', bottom, true)]
  const [firstColumn, endColumn] = [columnIn(cells, left), indexIn(cells, 'column', right, true)]
  if (endRow <= firstRow || endColumn <= firstColumn)
    fail('A submatrix must end after the row and column where it starts.')
  return wrap(context, cells.subMatrix(firstRow, endRow - 1, firstColumn, endColumn - 1))
}

function prettyText(cells: Matrix): string {
  const texts = cells.to2DArray().map((row) => row.map((cell) => formatValue(cell)))
  const widths = Array.from({ length: cells.columns }, (_, column) =>
    texts.reduce((most, row) => Math.max(most, row[column].length), 0),
  )
  const lines = texts.map((row) => `[ ${row.map((text, column) => text.padStart(widths[column])).join('  ')} ]`)
  return `[${lines.join('\n ')}]`
}

/** The primitives that make matrices, and read and write their cells. */
export const cellPrimitives: ExtensionPrimitives = {
  'make-constant': reporter(
    {
      inputs: 'number number number',
      returns: 'any',
      about: 'A matrix of so many rows and columns, with one number in every cell.',
    },
    (context, rows: number, columns: number, value: number) => wrap(context, blank(rows, columns).fill(value)),
  ),
  'make-identity': reporter(
    { inputs: 'number', returns: 'any', about: 'A square matrix with 1 on its diagonal and 0 elsewhere.' },
    (context, size: number) => {
      const cells = blank(size, size)
      for (let index = 0; index < cells.rows; index++) cells.set(index, index, 1)
      return wrap(context, cells)
    },
  ),
  'from-row-list': reporter(
    { inputs: 'list', returns: 'any', about: 'A matrix from a list of its rows.' },
    (context, rows: List) => wrap(context, fromRows(rows)),
  ),
  'from-column-list': reporter(
    { inputs: 'list', returns: 'any', about: 'A matrix from a list of its columns.' },
    (context, columns: List) => wrap(context, fromRows(columns).transpose()),
  ),
  copy: reporter(
    { inputs: 'any', returns: 'any', about: 'A new matrix with the same cells.' },
    (context, matrix: Value) => wrap(context, cellsOf(matrix).clone()),
  ),
  submatrix: reporter(
    {
      inputs: 'any number number number number',
      returns: 'any',
      about: 'The part from a row and a column up to, but without, another row and column.',
    },
    submatrix,
  ),

  'to-row-list': reporter(
    { inputs: 'any', returns: 'list', effect: 'reads', about: 'A list of the rows.' },
    (_, matrix: Value) => listsOf(cellsOf(matrix)),
  ),
  'to-column-list': reporter(
    { inputs: 'any', returns: 'list', effect: 'reads', about: 'A list of the columns.' },
    (_, matrix: Value) => listsOf(cellsOf(matrix).transpose()),
  ),
  'pretty-print-text': reporter(
    {
      inputs: 'any',
      returns: 'string',
      effect: 'reads',
      about: 'The matrix as lines of text, with its columns aligned.',
    },
    (_, matrix: Value) => prettyText(cellsOf(matrix)),
  ),
  dimensions: reporter(
    { inputs: 'any', returns: 'list', effect: 'reads', about: 'The numbers of rows and of columns.' },
    (_, matrix: Value) => [cellsOf(matrix).rows, cellsOf(matrix).columns],
  ),
  get: reporter(
    {
      inputs: 'any number number',
      returns: 'number',
      effect: 'reads',
      about: 'The cell at a row and a column, counted from 0.',
    },
    (_, matrix: Value, row: number, column: number) => {
      const cells = cellsOf(matrix)
      return finite(cells.get(rowIn(cells, row), columnIn(cells, column)))
    },
  ),
  'get-row': reporter(
    { inputs: 'any number', returns: 'list', about: 'One row, as a list.' },
    (context, matrix: Value, row: number) => extracted(context, cellsOf(matrix).getRow(rowIn(cellsOf(matrix), row))),
  ),
  'get-column': reporter(
    { inputs: 'any number', returns: 'list', about: 'One column, as a list.' },
    (context, matrix: Value, column: number) =>
      extracted(context, cellsOf(matrix).getColumn(columnIn(cellsOf(matrix), column))),
  ),

  set: command(
    { inputs: 'any number number number', about: 'Changes the cell at a row and a column.' },
    (_, matrix: Value, row: number, column: number, value: number) => {
      const cells = cellsOf(matrix)
      cells.set(rowIn(cells, row), columnIn(cells, column), value)
    },
  ),
  'set-and-report': reporter(
    { inputs: 'any number number number', returns: 'any', about: 'A copy of the matrix with one cell changed.' },
    (context, matrix: Value, row: number, column: number, value: number) => {
      const cells = cellsOf(matrix).clone()
      return wrap(context, cells.set(rowIn(cells, row), columnIn(cells, column), value))
    },
  ),
  'set-row': command(
    { inputs: 'any number list', about: 'Replaces a row.' },
    (_, matrix: Value, row: number, list: List) => {
      const cells = cellsOf(matrix)
      cells.setRow(rowIn(cells, row), lineOf(list, cells.columns))
    },
  ),
  'set-column': command(
    { inputs: 'any number list', about: 'Replaces a column.' },
    (_, matrix: Value, column: number, list: List) => {
      const cells = cellsOf(matrix)
      cells.setColumn(columnIn(cells, column), lineOf(list, cells.rows))
    },
  ),
  'swap-rows': command(
    { inputs: 'any number number', about: 'Exchanges two rows.' },
    (_, matrix: Value, first: number, second: number) => {
      const cells = cellsOf(matrix)
      cells.swapRows(rowIn(cells, first), rowIn(cells, second))
    },
  ),
  'swap-columns': command(
    { inputs: 'any number number', about: 'Exchanges two columns.' },
    (_, matrix: Value, first: number, second: number) => {
      const cells = cellsOf(matrix)
      cells.swapColumns(columnIn(cells, first), columnIn(cells, second))
    },
  ),
}
