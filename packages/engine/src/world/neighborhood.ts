import type { RandomGenerator } from '../random/generator.ts'
import { PATCH } from './agent.ts'
import { Snapshot } from './agentset.ts'
import type { Patch } from './patch.ts'
import { NEIGHBOR_OFFSETS, type Topology } from './topology.ts'

/** A patch's position is which of the four edges it touches, one bit each. */
const POSITIONS = 16

/**
 * `neighbors` or `neighbors4`, in tables that loops read directly. Patches in the same position have their neighbours
 * the same steps away, so the tables are small enough to stay in the processor's cache.
 */
export class Neighborhood {
  readonly positions: Uint8Array
  /** For each position, how many neighbours it has. */
  readonly counts = new Int32Array(POSITIONS)
  /** For each position, 8 entries: what to add to a patch's index to get each neighbour's. */
  readonly steps = new Int32Array(POSITIONS * 8)

  constructor(
    topology: Topology,
    private readonly patches: readonly Patch[],
    size: 4 | 8,
  ) {
    this.positions = new Uint8Array(patches.length)
    for (const patch of patches) {
      const position = positionOf(topology, patch)
      this.positions[patch.patchIndex] = position
      if (this.counts[position] === 0) this.learn(position, stepsFrom(topology, patch, size))
    }
  }

  arrayOf(patchIndex: number): Patch[] {
    const neighbors: Patch[] = []
    const position = this.positions[patchIndex]
    for (let entry = 0; entry < this.counts[position]; entry++) {
      neighbors.push(this.patches[patchIndex + this.steps[position * 8 + entry]])
    }
    return neighbors
  }

  oneOf(patchIndex: number, random: RandomGenerator): Patch | null {
    const position = this.positions[patchIndex]
    const count = this.counts[position]
    return count === 0 ? null : this.patches[patchIndex + this.steps[position * 8 + random.nextInt(count)]]
  }

  setOf(patchIndex: number): Snapshot<Patch> {
    return new Snapshot(PATCH, this.arrayOf(patchIndex))
  }

  private learn(position: number, steps: readonly number[]): void {
    this.counts[position] = steps.length
    this.steps.set(steps, position * 8)
  }
}

function positionOf({ minPxcor, maxPxcor, minPycor, maxPycor }: Topology, { pxcor, pycor }: Patch): number {
  return (
    (pxcor === minPxcor ? 1 : 0) |
    (pxcor === maxPxcor ? 2 : 0) |
    (pycor === minPycor ? 4 : 0) |
    (pycor === maxPycor ? 8 : 0)
  )
}

/** On a wrapping axis of one or two patches, a patch would meet itself, or one neighbour twice. */
function stepsFrom(topology: Topology, { patchIndex, pxcor, pycor }: Patch, size: number): number[] {
  const indexes = NEIGHBOR_OFFSETS.slice(0, size).map(([dx, dy]) =>
    topology.indexOfWrappedPatch(pxcor + dx, pycor + dy),
  )
  return [...new Set(indexes)].filter((index) => index >= 0 && index !== patchIndex).map((index) => index - patchIndex)
}
