import { PERSPECTIVES } from '../../export/export-world.ts'
import { isAgent, type Value } from '../../values/value.ts'
import type { Bounds } from '../../world/topology.ts'
import type { Importer } from './importer.ts'
import { WorldFileError, type Row } from './rows.ts'
import { Table } from './table.ts'
import { rowAssigner } from './variables.ts'

const BOUNDS = ['min-pxcor', 'max-pxcor', 'min-pycor', 'max-pycor']
const DEPTH = ['min-pzcor', 'max-pzcor']
/** Before NetLogo 3.1 a world was centred, and these gave its bounds. */
const OLD_BOUNDS = ['screen-edge-x', 'screen-edge-y']
const SETTINGS = ['perspective', 'subject', 'nextindex', 'directed-links', 'ticks']

export function globalsTable(rows: Row[]): Table {
  const table = new Table('GLOBALS', rows, rows[0].cells.includes(OLD_BOUNDS[0]) ? OLD_BOUNDS : BOUNDS)
  if (table.rows.length !== 1) {
    throw new WorldFileError(`GLOBALS must have one row of values, but has ${table.rows.length}.`, table.headingLine)
  }
  return table
}

export function boundsIn(table: Table): Bounds {
  const read = (name: string): number => table.wholeNumber(table.rows[0], name)
  if (BOUNDS.every((name) => table.has(name))) {
    const [minPxcor, maxPxcor, minPycor, maxPycor] = BOUNDS.map(read)
    const [minPzcor, maxPzcor] = DEPTH.map((name) => (table.has(name) ? read(name) : 0))
    return { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor }
  }
  const [maxPxcor, maxPycor] = OLD_BOUNDS.map(read)
  return { minPxcor: -maxPxcor, maxPxcor, minPycor: -maxPycor, maxPycor }
}

export function importGlobals(importer: Importer, table: Table): void {
  const { world } = importer
  const [row] = table.rows
  const setting = (name: string): Value =>
    table.cell(row, name) === '' ? null : importer.value(table.cell(row, name), row.line)

  // Any later cell may name a link, which must know its directedness when it is made.
  const directedness = setting('directed-links')
  if (directedness === 'DIRECTED' || directedness === 'UNDIRECTED') world.links.directed = directedness === 'DIRECTED'
  if (table.cell(row, 'nextindex') !== '') world.nextWho = Math.max(0, table.wholeNumber(row, 'nextindex'))

  const ticks = setting('ticks')
  if (typeof ticks === 'number' && ticks >= 0) world.ticks = ticks
  const subject = setting('subject')
  const perspective = PERSPECTIVES.find((_, number) => number === setting('perspective'))
  if (perspective && isAgent(subject)) world.setPerspective(perspective, subject)

  rowAssigner(importer, table, world.program.variables.observer, [...BOUNDS, ...DEPTH, ...OLD_BOUNDS, ...SETTINGS])(
    world.observer,
    row,
  )
}
