import { quote } from '../text/escapes.ts'
import { formatDouble } from '../text/numbers.ts'
import { isArrow, lookOf, straightPoints } from './geometry.ts'
import type { ArrowFigure, Diagram, Figure, PlacedFigure } from './types.ts'

const GUI = 'org.nlogo.sdm.gui.'

const CLASS_NAMES: Record<Figure['type'], string> = {
  stock: `${GUI}StockFigure`,
  converter: `${GUI}ConverterFigure`,
  reservoir: `${GUI}ReservoirFigure`,
  rate: `${GUI}RateConnection`,
  binding: `${GUI}BindingConnection`,
}

const CONNECTORS: Record<Figure['type'], string> = {
  stock: 'org.jhotdraw.standard.ChopBoxConnector',
  converter: 'org.jhotdraw.contrib.ChopDiamondConnector',
  reservoir: 'org.jhotdraw.figures.ChopEllipseConnector',
  rate: `${GUI}ChopRateConnector`,
  binding: 'org.jhotdraw.standard.ChopBoxConnector',
}

/** Writes the system dynamics section of a .nlogo file. */
export function writeDiagramTree(diagram: Diagram): string {
  return new TreeWriter(diagram.figures).write(diagram.dt)
}

class TreeWriter {
  private readonly figures: Figure[]
  private text = ''
  private objectCount = 0
  private readonly objectNumbers = new Map<Figure, number>()

  constructor(figures: Figure[]) {
    this.figures = figures
  }

  write(dt: number): string {
    this.text = formatDouble(dt)
    this.startObject(1, `${GUI}AggregateDrawing`, this.figures.length)
    for (const figure of this.figures) this.writeFigure(figure, 2)
    return this.text
  }

  /** A figure is written where it is first mentioned, and by its number after that. */
  private writeFigure(figure: Figure, depth: number): void {
    const number = this.objectNumbers.get(figure)
    if (number !== undefined) return this.append('REF', number)
    this.objectNumbers.set(figure, this.objectCount)
    this.startObject(depth, CLASS_NAMES[figure.type])
    if (isArrow(figure)) this.writeArrow(figure, depth + 1)
    else this.writePlaced(figure, depth + 1)
  }

  private writePlaced(figure: PlacedFigure, depth: number): void {
    const { size, fill } = lookOf(figure)
    this.append('"attributes" "attributes" 1 "FillColor" "Color"', ...fill, figure.x, figure.y, ...size)
    if (figure.type === 'stock') {
      const notNegative = figure.allowNegative ? 0 : 1
      this.startObject(depth, `${GUI}WrappedStock`, quote(figure.name), quote(figure.expression), notNegative)
    } else if (figure.type === 'converter') {
      this.startObject(depth, `${GUI}WrappedConverter`, quote(figure.expression), quote(figure.name))
    }
  }

  private writeArrow(arrow: ArrowFigure, depth: number): void {
    const points = arrow.points ?? straightPoints(arrow, this.figures)
    this.append(points.length, ...points.flat(), 'NULL NULL 0 0 0')
    const ends = [this.figures[arrow.from], this.figures[arrow.to]]
    for (const end of ends) {
      this.startObject(depth, CONNECTORS[end.type])
      this.writeFigure(end, depth + 1)
    }
    if (arrow.type === 'binding') return

    this.startObject(depth, `${GUI}WrappedRate`, quote(arrow.expression), quote(arrow.name))
    for (const end of ends) {
      // A stock's wrapper is the object right after its figure.
      if (end.type === 'stock') this.append('REF', (this.objectNumbers.get(end) ?? 0) + 1)
      else this.startObject(depth + 1, `${GUI}WrappedReservoir`)
    }
    this.append(arrow.twoWay ? 1 : 0)
  }

  private startObject(depth: number, className: string, ...fields: (string | number)[]): void {
    this.objectCount++
    this.text += `\n${'    '.repeat(depth)}${className}`
    this.append(...fields)
  }

  private append(...fields: (string | number)[]): void {
    for (const field of fields) this.text += ` ${field}`
  }
}
