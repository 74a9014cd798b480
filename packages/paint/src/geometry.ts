import type { WorldBounds } from '@bale/model'

export interface WorldGeometry extends WorldBounds {
  patchSize: number
  wrapX: boolean
  wrapY: boolean
}

export interface Point {
  x: number
  y: number
}

/** Maps a world onto its picture, whose origin is at the top left. All results are in pixels. */
export class Picture {
  readonly geometry: WorldGeometry
  readonly width: number
  readonly height: number

  constructor(geometry: WorldGeometry) {
    this.geometry = geometry
    this.width = Math.max(1, Math.round((geometry.maxPxcor - geometry.minPxcor + 1) * geometry.patchSize))
    this.height = Math.max(1, Math.round((geometry.maxPycor - geometry.minPycor + 1) * geometry.patchSize))
  }

  x(xcor: number): number {
    return this.geometry.patchSize * (xcor - this.geometry.minPxcor + 0.5)
  }

  y(ycor: number): number {
    return this.geometry.patchSize * (this.geometry.maxPycor + 0.5 - ycor)
  }

  /** The shifts at which to paint something that spans these points and `reach` around them, to show it wrapped. */
  wrapShifts(from: Point, to: Point, reach: number): Point[] {
    const across = axisShifts(from.x, to.x, reach, this.geometry.wrapX ? this.width : 0)
    const down = axisShifts(from.y, to.y, reach, this.geometry.wrapY ? this.height : 0)
    return across.flatMap((x) => down.map((y) => ({ x, y })))
  }
}

function axisShifts(from: number, to: number, reach: number, period: number): number[] {
  const shifts = [0]
  if (period > 0 && Math.min(from, to) - reach < 0) shifts.push(period)
  if (period > 0 && Math.max(from, to) + reach > period) shifts.push(-period)
  return shifts
}
