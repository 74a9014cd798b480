import { exportedVariables } from '../../export/export-world.ts'
import { isAgent } from '../../values/value.ts'
import { TURTLE } from '../../world/agent.ts'
import type { Breed } from '../../world/breed.ts'
import type { Link } from '../../world/link.ts'
import { linkOrRestore } from '../../world/linking.ts'
import type { Bounds } from '../../world/topology.ts'
import type { Turtle } from '../../world/turtle.ts'
import { builtInSetters } from '../../world/variables.ts'
import type { Importer } from './importer.ts'
import { WorldFileError, type Row } from './rows.ts'
import { quoted, Table } from './table.ts'
import { rowAssigner } from './variables.ts'

export function turtlesTable(rows: Row[]): Table {
  const table = new Table('TURTLES', rows, ['who'])
  const seen = new Set<number>()
  for (const row of table.rows) {
    const who = table.wholeNumber(row, 'who')
    if (who < 0) throw new WorldFileError('who cannot be negative.', row.line)
    if (seen.has(who)) throw new WorldFileError(`turtle ${who} has a row already.`, row.line)
    seen.add(who)
  }
  return table
}

export function patchesTable(rows: Row[], bounds: Bounds): Table {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor = 0, maxPzcor = 0 } = bounds
  const table = new Table('PATCHES', rows, ['pxcor', 'pycor'])
  for (const row of table.rows) {
    const [x, y, z] = coordinatesIn(table, row)
    if (x < minPxcor || x > maxPxcor || y < minPycor || y > maxPycor || z < minPzcor || z > maxPzcor) {
      throw new WorldFileError(
        `patch ${x} ${y}${table.has('pzcor') ? ` ${z}` : ''} is outside the bounds given in GLOBALS.`,
        row.line,
      )
    }
  }
  return table
}

function coordinatesIn(table: Table, row: Row): [x: number, y: number, z: number] {
  return [
    table.wholeNumber(row, 'pxcor'),
    table.wholeNumber(row, 'pycor'),
    table.has('pzcor') ? table.wholeNumber(row, 'pzcor') : 0,
  ]
}

/** Null for a file from before NetLogo had links. */
export function linksTable(rows: Row[]): Table | null {
  return rows.length > 0 ? new Table('LINKS', rows, ['end1', 'end2']) : null
}

export function importTurtles(importer: Importer, table: Table): void {
  const { world } = importer
  const assign = rowAssigner(importer, table, exportedVariables(world.program, 'turtle'), ['who', 'breed'])
  for (const row of table.rows) {
    const turtle = world.turtleOrRestore(table.wholeNumber(row, 'who'))
    builtInSetters.breed(world, turtle, breedIn(importer, table, row, world.turtles, world.turtleBreeds))
    assign(turtle, row)
  }
}

export function importPatches(importer: Importer, table: Table): void {
  const { world } = importer
  const assign = rowAssigner(importer, table, exportedVariables(world.program, 'patch'), [
    'pxcor',
    'pycor',
    ...(world.is3d ? ['pzcor'] : []),
  ])
  for (const row of table.rows) assign(world.patchAt(...coordinatesIn(table, row))!, row)
  if (table.rows.length < world.patches.count()) {
    importer.warn(
      `PATCHES has rows for only ${table.rows.length} of ${world.patches.count()} patches.`,
      table.headingLine,
    )
  }
}

export function importLinks(importer: Importer, table: Table): void {
  const { world } = importer
  const assign = rowAssigner(importer, table, exportedVariables(world.program, 'link'), ['end1', 'end2', 'breed'])
  for (const row of table.rows) {
    const end1 = endIn(importer, table, row, 'end1')
    const end2 = endIn(importer, table, row, 'end2')
    if (end1 === end2) throw new WorldFileError('a turtle cannot link with itself.', row.line)
    assign(linkOrRestore(world, end1, end2, breedIn(importer, table, row, world.links, world.linkBreeds)), row)
  }
}

/** A cell may name a turtle before its row comes, but the row must come. */
export function requireTurtlesDefined({ world }: Importer, table: Table): void {
  if (world.turtles.count() === table.rows.length) return
  const defined = new Set(table.rows.map((row) => table.wholeNumber(row, 'who')))
  const undefinedTurtle = world.turtles.members().find(({ who }) => !defined.has(who))!
  throw new WorldFileError(`It mentions turtle ${undefinedTurtle.who}, which has no row in TURTLES.`)
}

function endIn(importer: Importer, table: Table, row: Row, name: string): Turtle {
  const cell = table.cell(row, name)
  const end = importer.value(cell, row.line)
  if (isAgent(end) && end.kind === TURTLE) return end
  throw new WorldFileError(`${name} must be a turtle, but is ${quoted(cell)}.`, row.line)
}

function breedIn<Member extends Turtle | Link>(
  importer: Importer,
  table: Table,
  row: Row,
  all: Breed<Member>,
  breeds: readonly Breed<Member>[],
): Breed<Member> {
  const cell = table.cell(row, 'breed')
  const name = /^\s*\{\s*(?:breed\s+|all-)([^\s}]+)\s*\}\s*$/i.exec(cell)?.[1].toLowerCase()
  const breed = breeds.find((each) => each.name === name)
  if (!breed && name !== all.name && cell !== '') {
    importer.warn(`The model has no breed ${quoted(cell)} of ${all.name}, so these have none.`, row.line)
  }
  return breed ?? all
}
