import type { Box } from '@bale/model'

/** Boxes placed by hand overlap by a few pixels without belonging together. */
const SLACK = 6

/** The boxes' indices as a reader would take them: column by column, and within a column row by row. */
export function readingOrder(boxes: readonly Box[]): number[] {
  function split(indices: number[], start: 'x' | 'y', length: 'width' | 'height'): number[][] {
    const bands: number[][] = []
    let end = -Infinity
    for (const index of [...indices].sort((a, b) => boxes[a][start] - boxes[b][start])) {
      const box = boxes[index]
      if (box[start] >= end - SLACK) bands.push([])
      bands[bands.length - 1].push(index)
      end = Math.max(end, box[start] + box[length])
    }
    return bands
  }

  function order(indices: number[], columnsFirst: boolean): number[] {
    if (indices.length < 2) return indices
    const columns = split(indices, 'x', 'width')
    const rows = split(indices, 'y', 'height')
    if (columns.length > 1 && (columnsFirst || rows.length === 1)) return columns.flatMap((band) => order(band, false))
    if (rows.length > 1) return rows.flatMap((band) => order(band, false))
    return rows[0]
  }

  return order([...boxes.keys()], true)
}
