import type { RandomGenerator } from '../random/generator.ts'
import { PATCH } from './agent.ts'
import { Snapshot } from './agentset.ts'
import type { Patch } from './patch.ts'
import type { Topology } from './topology.ts'

export type Offset = readonly [dx: number, dy: number, dz: number]

/** N, E, S, W, NE, SE, SW, NW. */
const RING = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
  [1, 1],
  [1, -1],
  [-1, -1],
  [-1, 1],
]
const ringAt = (dz: number): Offset[] => RING.map(([dx, dy]) => [dx, dy, dz])
const UP_AND_DOWN: Offset[] = [
  [0, 0, 1],
  [0, 0, -1],
]

/** By their number, in NetLogo's order. */
export const NEIGHBOR_OFFSETS = {
  4: ringAt(0).slice(0, 4),
  8: ringAt(0),
  6: [...ringAt(0).slice(0, 4), ...UP_AND_DOWN],
  26: [...ringAt(0), ...UP_AND_DOWN, ...ringAt(1), ...ringAt(-1)],
}

/** A patch's position is which of the six edges it touches, one bit each. */
const POSITIONS = 64

/** The room that each position has in `steps`. */
export const strideOf = (is3d: boolean): number => (is3d ? 26 : 8)

/**
 * One kind of `neighbors`, in tables that loops read directly. Patches in the same position have their neighbours
 * the same steps away, so the tables are small enough to stay in the processor's cache.
 */
export class Neighborhood {
  readonly positions: Uint8Array
  /** For each position, how many neighbours it has. */
  readonly counts = new Int32Array(POSITIONS)
  readonly stride: number
  /** For each position, what to add to a patch's index to get each neighbour's. */
  readonly steps: Int32Array

  constructor(
    topology: Topology,
    private readonly patches: readonly Patch[],
    offsets: readonly Offset[],
    is3d: boolean,
  ) {
    this.stride = strideOf(is3d)
    this.steps = new Int32Array(POSITIONS * this.stride)
    this.positions = new Uint8Array(patches.length)
    for (const patch of patches) {
      const position = positionOf(topology, patch)
      this.positions[patch.patchIndex] = position
      if (this.counts[position] === 0) this.learn(position, stepsFrom(topology, patch, offsets))
    }
  }

  arrayOf(patchIndex: number): Patch[] {
    const neighbors: Patch[] = []
    const position = this.positions[patchIndex]
    for (let entry = 0; entry < this.counts[position]; entry++) {
      neighbors.push(this.patches[patchIndex + this.steps[position * this.stride + entry]])
    }
    return neighbors
  }

  oneOf(patchIndex: number, random: RandomGenerator): Patch | null {
    const position = this.positions[patchIndex]
    const count = this.counts[position]
    return count === 0 ? null : this.patches[patchIndex + this.steps[position * this.stride + random.nextInt(count)]]
  }

  setOf(patchIndex: number): Snapshot<Patch> {
    return new Snapshot(PATCH, this.arrayOf(patchIndex))
  }

  private learn(position: number, steps: readonly number[]): void {
    this.counts[position] = steps.length
    this.steps.set(steps, position * this.stride)
  }
}

function positionOf(topology: Topology, { pxcor, pycor, pzcor }: Patch): number {
  return (
    (pxcor === topology.minPxcor ? 1 : 0) |
    (pxcor === topology.maxPxcor ? 2 : 0) |
    (pycor === topology.minPycor ? 4 : 0) |
    (pycor === topology.maxPycor ? 8 : 0) |
    (pzcor === topology.minPzcor ? 16 : 0) |
    (pzcor === topology.maxPzcor ? 32 : 0)
  )
}

function stepsFrom(
  topology: Topology,
  { patchIndex, pxcor, pycor, pzcor }: Patch,
  offsets: readonly Offset[],
): number[] {
  const indexes = offsets.flatMap(([dx, dy, dz]) => {
    const index = topology.indexOfWrappedPatch(pxcor + dx, pycor + dy)
    return index < 0 ? [] : index + topology.startOfLayer(topology.wrappedZ(pzcor + dz))
  })
  // On a wrapping axis of one or two patches, a patch meets itself, or one neighbour twice. Only flat sets drop those.
  const isFlat = offsets.every(([, , dz]) => dz === 0)
  const kept = isFlat ? [...new Set(indexes)].filter((index) => index !== patchIndex) : indexes
  return kept.map((index) => index - patchIndex)
}
