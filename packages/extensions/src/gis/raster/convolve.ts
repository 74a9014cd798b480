import type { Poll } from '../../common/poll.ts'
import { Raster } from './raster.ts'

export interface Kernel {
  rows: number
  columns: number
  /** Row by row from the top. */
  weights: readonly number[]
  keyColumn: number
  keyRow: number
}

/**
 * The kernel is laid on the cells mirrored left to right but not top to bottom, the one way in which the rain of
 * NetLogo's GIS Gradient Example runs downhill. Where it reaches beyond the raster, the result has no data.
 */
export function convolve(source: Raster, { rows, columns, weights, keyColumn, keyRow }: Kernel, poll: Poll): Raster {
  const { width, height, cells } = source
  const result = new Raster(width, height, source.envelope)
  result.cells.fill(NaN)
  const offsets = weights.map((_, at) => (Math.floor(at / columns) - keyRow) * width + keyColumn - (at % columns))
  for (let row = keyRow; row < height - (rows - 1 - keyRow); row++) {
    for (let column = columns - 1 - keyColumn; column < width - keyColumn; column++) {
      const center = row * width + column
      let sum = 0
      for (let at = 0; at < weights.length; at++) sum += weights[at] * cells[center + offsets[at]]
      result.cells[center] = sum
    }
    poll(width * weights.length)
  }
  return result
}
