import type { RandomGenerator } from '../random/generator.ts'
import { PATCH } from './agent.ts'
import { Snapshot } from './agentset.ts'
import type { Patch } from './patch.ts'
import { NEIGHBOR_OFFSETS, type Topology } from './topology.ts'

/** Each patch's `neighbors` or `neighbors4`, as a table of patch indexes that loops read directly. */
export class Neighborhood {
  /** `size` entries for each patch, of which the first `counts[patchIndex]` are used. */
  readonly table: Int32Array
  readonly counts: Uint8Array

  constructor(
    topology: Topology,
    private readonly patches: readonly Patch[],
    private readonly size: 4 | 8,
  ) {
    this.counts = new Uint8Array(patches.length)
    this.table = new Int32Array(patches.length * size)
    for (const patch of patches) this.fill(topology, patch)
  }

  arrayOf(patchIndex: number): Patch[] {
    const neighbors: Patch[] = []
    const start = patchIndex * this.size
    const end = start + this.counts[patchIndex]
    for (let entry = start; entry < end; entry++) neighbors.push(this.patches[this.table[entry]])
    return neighbors
  }

  oneOf(patchIndex: number, random: RandomGenerator): Patch | null {
    const count = this.counts[patchIndex]
    return count === 0 ? null : this.patches[this.table[patchIndex * this.size + random.nextInt(count)]]
  }

  setOf(patchIndex: number): Snapshot<Patch> {
    return new Snapshot(PATCH, this.arrayOf(patchIndex))
  }

  private fill(topology: Topology, { patchIndex, pxcor, pycor }: Patch): void {
    const start = patchIndex * this.size
    // On a wrapping axis of one or two patches, a patch meets itself or one neighbour twice.
    const mayRepeat = topology.width < 3 || topology.height < 3
    let end = start
    for (let direction = 0; direction < this.size; direction++) {
      const offset = NEIGHBOR_OFFSETS[direction]
      const neighbor = topology.indexOfWrappedPatch(pxcor + offset[0], pycor + offset[1])
      if (neighbor < 0 || neighbor === patchIndex) continue
      if (!mayRepeat || !this.table.subarray(start, end).includes(neighbor)) this.table[end++] = neighbor
    }
    this.counts[patchIndex] = end - start
  }
}
