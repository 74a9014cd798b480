import { plainRow } from '../export/csv.ts'
import type { Importer } from '../io/world-file/importer.ts'
import type { Row } from '../io/world-file/rows.ts'
import { javaDoubleText } from '../math/number-text.ts'
import { formatValue } from '../values/format.ts'
import { isList, type Value } from '../values/value.ts'
import type { SpatialMarks } from './drawing.ts'

const COLUMNS = {
  segments: 'x0 y0 z0 x1 y1 z1 width color'.split(' '),
  turtleStamps: 'shape xcor ycor zcor size heading pitch roll color lineThickness'.split(' '),
  linkStamps: 'shape x1 y1 z1 x2 y2 z2 color lineThickness directedLink destSize heading pitch'.split(' '),
}
const LISTS = Object.keys(COLUMNS) as (keyof SpatialMarks)[]

/** The DRAWING section of a 3D export. */
export function exportMarks(marks: SpatialMarks): string[] {
  const cellOf = (mark: object, column: string): string => {
    const value = Reflect.get(mark, column) as Value
    return typeof value === 'number' && column !== 'color' ? javaDoubleText(value) : formatValue(value)
  }
  const rows = LISTS.flatMap((list) => [
    COLUMNS[list],
    ...marks[list].map((mark) => COLUMNS[list].map((column) => cellOf(mark, column))),
  ])
  return [['DRAWING'], ...rows].map(plainRow).concat('', '')
}

export function importMarks(importer: Importer, marks: SpatialMarks, rows: Row[]): void {
  let list: keyof SpatialMarks | undefined
  for (const { cells, line } of rows) {
    const headed = LISTS.find((each) => COLUMNS[each].join() === cells.join())
    list = headed ?? list
    if (headed) continue
    const columns = list ? COLUMNS[list] : []
    const values = cells.map((cell, index) => (columns[index] === 'shape' ? cell : importer.value(cell, line)))
    if (list && values.length === columns.length && values.every((value, index) => fits(columns[index], value))) {
      const target: object[] = marks[list]
      target.push(Object.fromEntries(columns.map((column, index) => [column, values[index]])))
    } else {
      importer.warn('A row of the drawing is no line or stamp, and is left out.', line)
    }
  }
}

function fits(column: string, value: Value): boolean {
  if (column === 'color' && isList(value))
    return value.length >= 3 && value.every((channel) => typeof channel === 'number')
  return column === 'shape' || typeof value === (column === 'directedLink' ? 'boolean' : 'number')
}
