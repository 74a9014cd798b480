import type { PlotWidget } from '@bale/model'
import { raise } from '../errors.ts'
import { EPSILON } from '../math/angles.ts'
import { numberText } from '../math/number-text.ts'
import { roundToPlaces } from '../math/rounding.ts'
import { log } from '../math/strict-math.ts'
import type { List } from '../values/value.ts'
import { BAR_MODE, Pen } from './pen.ts'

const X_GROWTH = 1.25
const Y_GROWTH = 1.1
const WHITE = 0xffffffff | 0

export class Plot {
  readonly name: string
  xMin = 0
  xMax = 0
  yMin = 0
  yMax = 0
  autoScaleX = true
  autoScaleY = true
  showLegend: boolean
  /** Signed 32-bit ARGB. */
  backgroundColor = WHITE
  /** The permanent pens, then the temporary ones. */
  pens: Pen[]
  currentPen: Pen | null = null
  /** The last runtime error in its own or its pens' code. Such an error does not stop the model. */
  error: string | null = null

  constructor(readonly widget: PlotWidget) {
    this.name = widget.name
    this.showLegend = widget.showLegend
    this.pens = widget.pens.map((definition) => new Pen(definition.name, definition))
    this.clear()
  }

  /** The current pen. */
  get pen(): Pen {
    return this.currentPen ?? raise(`Plot '${this.name}' has no pens!`)
  }

  findPen(name: string): Pen | undefined {
    return findByName(this.pens, name)
  }

  /** Selects the pen of this name, adding a temporary one if there is none. */
  selectOrAddPen(name: string): void {
    this.currentPen = this.findPen(name) ?? this.pens[this.pens.push(new Pen(name, null)) - 1]
  }

  clear(): void {
    const { widget } = this
    this.pens = this.pens.filter((pen) => pen.definition)
    for (const pen of this.pens) pen.reset()
    this.currentPen = this.pens.at(0) ?? null
    this.xMin = widget.xMin
    this.xMax = widget.xMax
    this.yMin = widget.yMin
    this.yMax = widget.yMax
    this.autoScaleX = widget.autoScaleX
    this.autoScaleY = widget.autoScaleY
    this.backgroundColor = WHITE
    this.error = null
  }

  plotNext(y: number, pen: Pen = this.pen): void {
    this.plotPoint(pen.count === 0 ? pen.x : pen.x + pen.interval, y, pen)
  }

  plotPoint(x: number, y: number, pen: Pen = this.pen): void {
    pen.addPoint(x, y)
    if (!pen.isDown) return
    if (pen.mode === BAR_MODE) this.growToShow(x + pen.interval, y)
    this.growToShow(x, y)
  }

  setBarCount(count: number, pen: Pen = this.pen): void {
    const bars = Math.trunc(count)
    if (bars < 1) raise(`You cannot make a histogram with ${numberText(bars)} bars.`)
    pen.interval = (this.xMax - this.xMin) / bars
  }

  histogram(values: List): void {
    const { pen, xMin } = this
    pen.clearPoints()
    if (pen.interval <= 0) raise(`You cannot histogram with a plot-pen-interval of ${numberText(pen.interval)}.`)
    const barCount = Math.floor((this.xMax - xMin) / pen.interval)
    const heights = new Map<number, number>()
    let tallest = 0
    for (const value of values) {
      if (typeof value !== 'number') continue
      const bar = Math.floor(((value - xMin) / pen.interval) * (1 + EPSILON))
      if (bar < 0 || bar >= barCount) continue
      const height = (heights.get(bar) ?? 0) + 1
      heights.set(bar, height)
      tallest = Math.max(tallest, height)
    }
    if (this.autoScaleY) this.growY(tallest, 1)
    for (const [bar, height] of [...heights].sort(([a], [b]) => a - b))
      this.plotPoint(xMin + bar * pen.interval, height)
  }

  private growToShow(x: number, y: number): void {
    if (this.autoScaleX) {
      if (x > this.xMax) this.xMax = grownBound(this.xMin, x, X_GROWTH)
      if (x < this.xMin) this.xMin = grownBound(this.xMax, x, X_GROWTH)
    }
    if (this.autoScaleY) this.growY(y, Y_GROWTH)
  }

  private growY(y: number, growth: number): void {
    if (y > this.yMax) this.yMax = grownBound(this.yMin, y, growth)
    if (y < this.yMin) this.yMin = grownBound(this.yMax, y, growth)
  }
}

/** A bound past `value`, seen from the opposite bound, rounded to three figures of the new range. */
function grownBound(opposite: number, value: number, growth: number): number {
  const reach = (value - opposite) * growth
  return roundToPlaces(opposite + reach, 2 - Math.floor(log(Math.abs(reach)) / log(10)))
}

/** Names match without regard to case, but an exact match wins. */
export function findByName<Named extends { name: string }>(items: readonly Named[], name: string): Named | undefined {
  for (const item of items) if (item.name === name) return item
  const lowerCase = name.toLowerCase()
  return items.find((item) => item.name.toLowerCase() === lowerCase)
}
