import type { Poll } from '../../common/poll.ts'
import { centerOf, heightOf, widthOf, type Envelope } from '../geometry/envelope.ts'

export const SAMPLING_METHODS = ['NEAREST_NEIGHBOR', 'BILINEAR', 'BICUBIC', 'BICUBIC_2'] as const
export type SamplingMethod = (typeof SAMPLING_METHODS)[number]

/** 800 MB. Typed arrays escape the heap's limit, so a larger request is refused at once. */
export const MOST_CELLS = 100_000_000

/** In cells. Rounding must not add a row or a column to an area whose edges are those of cells. */
const ROUNDING = 1e-6

/** For each method that blends: how many cells it reaches each way, and the weight of one at a distance. */
const FILTERS = {
  BILINEAR: { reach: 1, weight: (distance: number): number => 1 - distance },
  BICUBIC: { reach: 2, weight: cubicWeight(-0.5) },
  BICUBIC_2: { reach: 2, weight: cubicWeight(-1) },
}

interface Range {
  minimum: number
  maximum: number
}

/** A grid of numbers over an envelope. NaN is a cell without data. */
export class Raster {
  /** Row by row from the top. Once the raster is in use, change them with `set`. */
  readonly cells: Float64Array
  readonly cellWidth: number
  readonly cellHeight: number
  method: SamplingMethod = 'NEAREST_NEIGHBOR'
  private knownRange: Range | null = null

  constructor(
    readonly width: number,
    readonly height: number,
    readonly envelope: Envelope,
  ) {
    this.cells = new Float64Array(width * height)
    this.cellWidth = widthOf(envelope) / width
    this.cellHeight = heightOf(envelope) / height
  }

  /** Sets each cell from the position of its centre. */
  fill(valueAt: (x: number, y: number) => number, poll: Poll): this {
    const { width, height, envelope, cells } = this
    for (let row = 0; row < height; row++) {
      const y = envelope.maxY - (row + 0.5) * this.cellHeight
      for (let column = 0; column < width; column++) {
        cells[row * width + column] = valueAt(envelope.minX + (column + 0.5) * this.cellWidth, y)
      }
      poll(4 * width)
    }
    return this
  }

  set(index: number, value: number): void {
    this.cells[index] = value
    this.knownRange = null
  }

  /** Of the cells with data; both NaN if there are none. */
  range(): Range {
    if (this.knownRange) return this.knownRange
    let minimum = Infinity
    let maximum = -Infinity
    for (const value of this.cells) {
      if (value < minimum) minimum = value
      if (value > maximum) maximum = value
    }
    return (this.knownRange = minimum <= maximum ? { minimum, maximum } : { minimum: NaN, maximum: NaN })
  }

  /** NaN outside the raster. */
  sampleAt(x: number, y: number, method = this.method): number {
    const across = this.columnAt(x)
    const down = this.rowAt(y)
    const isInside = Math.min(across, down, this.width - across, this.height - down) >= -ROUNDING
    if (!isInside) return NaN
    if (method === 'NEAREST_NEIGHBOR') return this.nearestCell(Math.floor(across), Math.floor(down))
    return this.blend(across - 0.5, down - 0.5, FILTERS[method])
  }

  /** The mean of the cells with data that the area enters. An area smaller than a cell is sampled at its centre. */
  sampleOver(area: Envelope, poll: Poll): number {
    if (this.isCoarserThan(widthOf(area), heightOf(area))) return this.sampleAt(...centerOf(area))
    const left = Math.max(0, Math.floor(this.columnAt(area.minX) + ROUNDING))
    const right = Math.min(this.width, Math.ceil(this.columnAt(area.maxX) - ROUNDING))
    const top = Math.max(0, Math.floor(this.rowAt(area.maxY) + ROUNDING))
    const bottom = Math.min(this.height, Math.ceil(this.rowAt(area.minY) - ROUNDING))
    let sum = 0
    let count = 0
    for (let row = top; row < bottom; row++) {
      for (let at = row * this.width + left; at < row * this.width + right; at++) {
        if (Number.isNaN(this.cells[at])) continue
        sum += this.cells[at]
        count++
      }
    }
    poll(count)
    return sum / count
  }

  /** Smaller cells are sampled by the raster's method, and others take the nearest cell. */
  resampled(width: number, height: number, envelope: Envelope, poll: Poll): Raster {
    const result = new Raster(width, height, envelope)
    const method = this.isCoarserThan(result.cellWidth, result.cellHeight) ? this.method : 'NEAREST_NEIGHBOR'
    return result.fill((x, y) => this.sampleAt(x, y, method), poll)
  }

  private isCoarserThan(width: number, height: number): boolean {
    return width / this.cellWidth < 1 - ROUNDING && height / this.cellHeight < 1 - ROUNDING
  }

  private columnAt(x: number): number {
    return (x - this.envelope.minX) / this.cellWidth
  }

  private rowAt(y: number): number {
    return (this.envelope.maxY - y) / this.cellHeight
  }

  /** Beyond an edge, the edge's cells repeat. */
  private nearestCell(column: number, row: number): number {
    return this.cells[clamp(row, this.height) * this.width + clamp(column, this.width)]
  }

  private blend(across: number, down: number, { reach, weight }: (typeof FILTERS)['BILINEAR']): number {
    let sum = 0
    for (let row = Math.floor(down) + 1 - reach; row <= down + reach; row++) {
      for (let column = Math.floor(across) + 1 - reach; column <= across + reach; column++) {
        const share = weight(Math.abs(down - row)) * weight(Math.abs(across - column))
        if (share !== 0) sum += share * this.nearestCell(column, row)
      }
    }
    return sum
  }
}

function clamp(index: number, count: number): number {
  return Math.min(Math.max(index, 0), count - 1)
}

/** The cubic convolution kernel, whose slope at a distance of 1 is `a`. */
function cubicWeight(a: number): (distance: number) => number {
  return (d) => (d <= 1 ? ((a + 2) * d - (a + 3)) * d * d + 1 : a * (((d - 5) * d + 8) * d - 4))
}
