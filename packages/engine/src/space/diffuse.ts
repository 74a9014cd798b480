import { Neighborhood, type Offset } from '../world/neighborhood.ts'
import type { World } from '../world/world.ts'

const SQUARE = [
  [-1, -1],
  [-1, 0],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 0],
  [1, 1],
]
const squareAt = (dz: number): Offset[] => SQUARE.map(([dx, dy]) => [dx, dy, dz])
/** The order of adding, which decides the low bits. */
const OFFSETS: Offset[] = [...squareAt(0), ...squareAt(-1), [0, 0, -1], ...squareAt(1), [0, 0, 1]]

const tables = new WeakMap<World['topology'], Neighborhood>()

export function spreadInSpace(
  { topology, patches }: World,
  before: Float64Array,
  after: Float64Array,
  amount: number,
): void {
  if (!tables.has(topology)) tables.set(topology, new Neighborhood(topology, patches.agents, OFFSETS, true))
  const { positions, steps, stride } = tables.get(topology)!
  for (let index = 0; index < before.length; index++) {
    const first = positions[index] * stride
    let sum = 0
    for (let entry = first; entry < first + stride; entry++) sum += before[index + steps[entry]]
    const value = before[index] * (1 - amount) + (sum / OFFSETS.length) * amount
    if (value !== before[index]) after[index] = value
  }
}
