import type { PlotPen } from '@bale/model'

export const BAR_MODE = 1
const FIRST_CAPACITY = 8
const BLACK = 0xff000000 | 0

/** A pen and its points. Points are only ever appended until `resets` changes, so a viewer can send just the new ones. */
export class Pen {
  /** 0 line, 1 bar, 2 point. The mode and the interval apply to all the points. */
  mode = 0
  interval = 1
  /** Signed 32-bit ARGB. */
  color = BLACK
  isDown = true
  hidden = false
  x = 0
  /** How many entries of the four columns below are points. */
  count = 0
  xs = new Float64Array(FIRST_CAPACITY)
  ys = new Float64Array(FIRST_CAPACITY)
  /** Each point keeps the colour that it was plotted with, and 1 if the pen was down. */
  colors = new Int32Array(FIRST_CAPACITY)
  downs = new Uint8Array(FIRST_CAPACITY)
  /** How often the points have been thrown away. */
  resets = 0

  /** A temporary pen has no `definition`. */
  constructor(
    readonly name: string,
    readonly definition: PlotPen | null,
  ) {
    this.reset()
  }

  addPoint(x: number, y: number): void {
    this.x = x
    if (this.count === this.xs.length) this.grow()
    const point = this.count++
    this.xs[point] = x
    this.ys[point] = y
    this.colors[point] = this.color
    this.downs[point] = Number(this.isDown)
  }

  clearPoints(): void {
    this.x = 0
    this.isDown = true
    this.count = 0
    this.resets++
  }

  reset(): void {
    this.clearPoints()
    if (!this.definition) return
    this.mode = this.definition.mode
    this.interval = this.definition.interval
    this.color = this.definition.color
    this.hidden = false
  }

  private grow(): void {
    const capacity = this.count * 2
    this.xs = filledFrom(this.xs, new Float64Array(capacity))
    this.ys = filledFrom(this.ys, new Float64Array(capacity))
    this.colors = filledFrom(this.colors, new Int32Array(capacity))
    this.downs = filledFrom(this.downs, new Uint8Array(capacity))
  }
}

function filledFrom<Column extends Float64Array | Int32Array | Uint8Array>(old: Column, larger: Column): Column {
  larger.set(old)
  return larger
}
