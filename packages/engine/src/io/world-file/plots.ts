import { colorToRgb } from '@bale/paint'
import type { Pen } from '../../plots/pen.ts'
import { findByName, type Plot } from '../../plots/plot.ts'
import type { Value } from '../../values/value.ts'
import type { Importer } from './importer.ts'
import { WorldFileError, type Row } from './rows.ts'
import { quoted, Table } from './table.ts'

/** One plot's part of the PLOTS section. */
interface PlotBlock {
  name: Row
  settings: Table
  pens: Table
  /** Four cells for each pen, in the order of `pens`. Null if there is no pen. */
  points: Table | null
}

export interface SavedPlots {
  currentName: string | null
  blocks: PlotBlock[]
}

const POINT_CELLS = 4
const PEN_MODES = [0, 1, 2]

function indexesOfHeading(rows: Row[], firstHeading: string): number[] {
  return rows.flatMap(({ cells }, index) =>
    cells.length > 1 && cells[0].trim().toLowerCase() === firstHeading ? index : [],
  )
}

export function savedPlots(rows: Row[]): SavedPlots {
  // A block starts with the plot's name, just above its first headings.
  const starts = indexesOfHeading(rows, 'x min').map((index) => Math.max(0, index - 1))
  return {
    currentName: rows.length > 0 && starts[0] !== 0 ? rows[0].cells[0] : null,
    blocks: starts.map((start, index) => plotBlock(rows.slice(start, starts[index + 1]))),
  }
}

function plotBlock(rows: Row[]): PlotBlock {
  const pensStart = indexesOfHeading(rows, 'pen name').at(0)
  const pointsStart = indexesOfHeading(rows, 'x').at(0)
  if (pensStart !== 3 || (pointsStart !== undefined && pointsStart < pensStart + 2)) {
    throw new WorldFileError('this plot is not laid out as export-world writes it.', rows.at(0)?.line)
  }
  // The row above the points' headings repeats the pens' names.
  const pensEnd = pointsStart === undefined ? rows.length : pointsStart - 1
  return {
    name: rows[0],
    settings: new Table('A plot', rows.slice(1, pensStart), ['x max', 'y min', 'y max']),
    pens: new Table('A plot', rows.slice(pensStart, pensEnd), ['pen down?', 'mode', 'interval', 'color', 'x']),
    points: pointsStart === undefined ? null : new Table('A plot', rows.slice(pointsStart)),
  }
}

export function importPlots(importer: Importer, { currentName, blocks }: SavedPlots): void {
  const { plots } = importer.runtime
  for (const block of blocks) {
    const { cells, line } = block.name
    const plot = findByName(plots.all, new Cells(importer, block.name).text(0))
    if (plot) importPlot(importer, plot, block)
    else importer.warn(`The model has no plot ${quoted(cells[0])}, so its points are ignored.`, line)
  }
  if (currentName !== null) plots.currentPlot = findByName(plots.all, currentName) ?? plots.currentPlot
}

function importPlot(importer: Importer, plot: Plot, { settings, pens, points }: PlotBlock): void {
  pens.rows.forEach((row, index) => {
    const saved = new Cells(importer, row, pens)
    const name = saved.text('pen name')
    const pen = plot.pens.find((each) => each.name === name) ?? addedPen(plot, name)
    for (const point of points?.rows ?? []) addPoint(pen, new Cells(importer, point), index * POINT_CELLS)
    const mode = saved.number('mode')
    pen.mode = PEN_MODES.includes(mode) ? mode : pen.mode
    pen.isDown = saved.boolean('pen down?')
    pen.interval = saved.number('interval')
    pen.color = saved.color('color')
    pen.x = saved.number('x')
  })

  const saved = new Cells(importer, settings.rows[0], settings)
  plot.xMin = saved.number('x min')
  plot.xMax = saved.number('x max')
  plot.yMin = saved.number('y min')
  plot.yMax = saved.number('y max')
  if (settings.has('autoplot?')) plot.autoScaleX = plot.autoScaleY = saved.boolean('autoplot?')
  if (settings.has('legend open?')) plot.showLegend = saved.boolean('legend open?')
  if (settings.has('current pen')) plot.currentPen = plot.findPen(saved.text('current pen')) ?? plot.currentPen
}

/** A pen that the model does not define was a temporary one. */
function addedPen(plot: Plot, name: string): Pen {
  plot.selectOrAddPen(name)
  return plot.pen
}

function addPoint(pen: Pen, cells: Cells, first: number): void {
  if (!cells.row.cells[first]) return
  pen.color = cells.color(first + 2)
  pen.isDown = cells.boolean(first + 3)
  pen.addPoint(cells.number(first), cells.number(first + 1))
}

/** A row whose cells, by place or by heading, must each be of one type. */
class Cells {
  constructor(
    private readonly importer: Importer,
    readonly row: Row,
    private readonly table?: Table,
  ) {}

  number(column: number | string): number {
    const value = this.value(column)
    return typeof value === 'number' ? value : this.refuse(column, 'a number')
  }

  boolean(column: number | string): boolean {
    const value = this.value(column)
    return typeof value === 'boolean' ? value : this.refuse(column, 'true or false')
  }

  /** As opaque ARGB. */
  color(column: number | string): number {
    return colorToRgb(this.number(column)) | (0xff << 24)
  }

  /** Old files give names without the quotes of a string. */
  text(column: number | string): string {
    const cell = this.cell(column)
    const value = cell.startsWith('"') ? this.value(column) : cell
    return typeof value === 'string' ? value : cell
  }

  private cell(column: number | string): string {
    return (typeof column === 'number' ? this.row.cells[column] : this.table?.cell(this.row, column)) ?? ''
  }

  private value(column: number | string): Value {
    return this.importer.value(this.cell(column), this.row.line)
  }

  private refuse(column: number | string, wanted: string): never {
    throw new WorldFileError(`a plot needs ${wanted} where the cell is ${quoted(this.cell(column))}.`, this.row.line)
  }
}
