import type { WorldBounds } from '@bale/model'
import { headingOf } from '../math/angles.ts'

export interface Wrapping {
  wrapX: boolean
  wrapY: boolean
}

/** The third axis is present in 3D only. */
export type Bounds = WorldBounds & { minPzcor?: number; maxPzcor?: number }

/** The world's bounds and wrapping, and all geometry that follows from them. */
export class Topology implements WorldBounds, Wrapping {
  readonly minPxcor: number
  readonly maxPxcor: number
  readonly minPycor: number
  readonly maxPycor: number
  /** A 2D world is the one layer at 0. */
  readonly minPzcor: number
  readonly maxPzcor: number
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly wrapX: boolean
  readonly wrapY: boolean
  // A point is inside when left <= x < right and bottom <= y < top.
  readonly left: number
  readonly right: number
  readonly bottom: number
  readonly top: number

  constructor(bounds: Bounds, { wrapX, wrapY }: Wrapping) {
    // `| 0` keeps them small integers, however they were computed.
    this.minPxcor = bounds.minPxcor | 0
    this.maxPxcor = bounds.maxPxcor | 0
    this.minPycor = bounds.minPycor | 0
    this.maxPycor = bounds.maxPycor | 0
    this.width = this.maxPxcor - this.minPxcor + 1
    this.height = this.maxPycor - this.minPycor + 1
    this.minPzcor = (bounds.minPzcor ?? 0) | 0
    this.maxPzcor = (bounds.maxPzcor ?? 0) | 0
    this.depth = this.maxPzcor - this.minPzcor + 1
    this.wrapX = wrapX
    this.wrapY = wrapY
    this.left = this.minPxcor - 0.5
    this.right = this.maxPxcor + 0.5
    this.bottom = this.minPycor - 0.5
    this.top = this.maxPycor + 0.5
  }

  /** NaN beyond an edge that does not wrap. */
  wrappedX(x: number): number {
    if (x >= this.left && x < this.right) return x
    return this.wrapX ? wrap(x, this.left, this.right) : NaN
  }

  wrappedY(y: number): number {
    if (y >= this.bottom && y < this.top) return y
    return this.wrapY ? wrap(y, this.bottom, this.top) : NaN
  }

  wrappedZ(z: number): number {
    return wrap(z, this.minPzcor - 0.5, this.maxPzcor + 0.5)
  }

  /** The indexes that follow are within the top layer. Adding this gives those of another. */
  startOfLayer(pzcor: number): number {
    return Math.imul(this.maxPzcor - pzcor, Math.imul(this.width, this.height))
  }

  /** The patch under a point that is inside. */
  indexOfPoint(x: number, y: number): number {
    return this.indexOfPatch(Math.min(nearestWhole(x), this.maxPxcor), Math.min(nearestWhole(y), this.maxPycor))
  }

  /** The patch under any point, or -1 off the world. */
  indexAt(x: number, y: number): number {
    const insideX = this.wrappedX(x)
    const insideY = this.wrappedY(y)
    return Number.isNaN(insideX + insideY) ? -1 : this.indexOfPoint(insideX, insideY)
  }

  indexOfPatch(pxcor: number, pycor: number): number {
    return (Math.imul(this.maxPycor - pycor, this.width) + pxcor - this.minPxcor) | 0
  }

  /** The patch at whole coordinates, wrapped; -1 off the world. */
  indexOfWrappedPatch(pxcor: number, pycor: number): number {
    let column = pxcor - this.minPxcor
    let row = this.maxPycor - pycor
    if (column < 0 || column >= this.width) {
      if (!this.wrapX) return -1
      column = ((column % this.width) + this.width) % this.width
    }
    if (row < 0 || row >= this.height) {
      if (!this.wrapY) return -1
      row = ((row % this.height) + this.height) % this.height
    }
    return (Math.imul(row, this.width) + column) | 0
  }

  distance(x1: number, y1: number, x2: number, y2: number): number {
    let dx = Math.abs(x2 - x1)
    let dy = Math.abs(y2 - y1)
    if (this.wrapX && Math.abs(this.width - dx) < dx) dx = this.width - dx
    if (this.wrapY && Math.abs(this.height - dy) < dy) dy = this.height - dy
    return Math.sqrt(dx * dx + dy * dy)
  }

  /** The heading of the shortest way from one point to another. */
  towards(x1: number, y1: number, x2: number, y2: number): number {
    return headingOf(this.shortestX(x2 - x1), this.shortestY(y2 - y1))
  }

  shortestX(dx: number): number {
    return this.wrapX ? wrap(dx, -this.width / 2, this.width / 2) : dx
  }

  shortestY(dy: number): number {
    return this.wrapY ? wrap(dy, -this.height / 2, this.height / 2) : dy
  }
}

export function wrap(position: number, low: number, high: number): number {
  if (position >= high) return low + remainderOf(position - high, high - low)
  if (position >= low) return position
  const wrapped = high - remainderOf(low - position, high - low)
  return wrapped < high ? wrapped : low
}

function remainderOf(excess: number, span: number): number {
  return excess < span ? excess : excess % span
}

/** Halves go up. */
function nearestWhole(position: number): number {
  return Math.floor(position + 0.5) | 0
}
