import type { PlotPen } from '@bale/model'

export const BAR_MODE = 1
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
  xs: number[] = []
  ys: number[] = []
  /** Each point keeps the colour and the up or down state that it was plotted with. */
  colors: number[] = []
  downs: boolean[] = []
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
    this.xs.push(x)
    this.ys.push(y)
    this.colors.push(this.color)
    this.downs.push(this.isDown)
  }

  clearPoints(): void {
    this.x = 0
    this.isDown = true
    this.xs = []
    this.ys = []
    this.colors = []
    this.downs = []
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
}
