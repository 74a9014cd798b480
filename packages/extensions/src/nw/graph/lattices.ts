import { pickByWeight } from '../../common/pick-by-weight.ts'
import type { Builder } from './generators.ts'

/** At least two rows and two columns. Nodes are numbered row by row. */
export interface Grid {
  rows: number
  columns: number
  wraps: boolean
}

type Offset = [down: number, right: number]

const DOWN_AND_RIGHT: Offset[] = [
  [1, 0],
  [0, 1],
]

/** With a directed breed, neighbours are linked both ways. */
export function lattice(builder: Builder, grid: Grid): void {
  builder.addNodes(grid.rows * grid.columns)
  for (const offset of DOWN_AND_RIGHT) {
    for (let node = 0; node < grid.rows * grid.columns; node++) {
      const neighbor = nodeAt(grid, node, offset)
      if (neighbor === null) continue
      builder.link(node, neighbor)
      if (builder.directed) builder.link(neighbor, node)
    }
  }
}

/** Kleinberg's model: a lattice, and from each node one long link whose chance falls with distance^exponent. */
export function smallWorld(builder: Builder, grid: Grid, exponent: number): void {
  lattice(builder, grid)
  const offsets = longOffsets(grid)
  let total = 0
  // Relative to the shortest of them, so that no exponent makes every weight 0.
  const cumulative = offsets.map(([down, right]) => (total += (2 / (Math.abs(down) + Math.abs(right))) ** exponent))
  for (let node = 0; node < grid.rows * grid.columns; node++) {
    let target: number | null = null
    while (target === null) target = nodeAt(grid, node, offsets[pickByWeight(cumulative, builder.random.nextDouble())])
    builder.link(node, target)
  }
}

/** Every way to a node that is not a neighbour. Unless the grid wraps, some lead off it. */
function longOffsets({ rows, columns, wraps }: Grid): Offset[] {
  const steps = (size: number): number[] =>
    wraps
      ? Array.from({ length: size }, (_, index) => index - Math.floor(size / 2))
      : Array.from({ length: 2 * size - 1 }, (_, index) => index - (size - 1))
  const offsets = steps(rows).flatMap((down) => steps(columns).map((right): Offset => [down, right]))
  return offsets.filter(([down, right]) => Math.abs(down) + Math.abs(right) > 1)
}

function nodeAt({ rows, columns, wraps }: Grid, from: number, [down, right]: Offset): number | null {
  const row = Math.floor(from / columns) + down
  const column = (from % columns) + right
  if (wraps) return ((row + rows) % rows) * columns + ((column + columns) % columns)
  return row >= 0 && row < rows && column >= 0 && column < columns ? row * columns + column : null
}
