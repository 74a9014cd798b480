import type { SpaceState } from './space-state.ts'
import { Table } from './table.ts'
import type { Perspective, ViewTopology } from './world.ts'

export interface ViewGeometry extends ViewTopology {
  patchSize: number
}

/** `id` is a turtle's who number, a patch's index or a link's serial. */
export interface ViewSubject {
  kind: 'turtle' | 'patch' | 'link'
  id: number
}

/**
 * All that is visible of a world. Colours are packed (see `unpackColor`), lengths are in `STEPS_PER_PATCH`, headings
 * are whole degrees, and flags are 0 or 1.
 */
export class ViewState {
  /** Replaced, never changed. The world is empty until the first frame. */
  geometry: ViewGeometry = {
    minPxcor: 0,
    maxPxcor: -1,
    minPycor: 0,
    maxPycor: -1,
    width: 0,
    height: 0,
    wrapX: false,
    wrapY: false,
    patchSize: 0,
  }
  ticks = -1
  perspective: Perspective = 'observe'
  subject: ViewSubject | null = null
  /** In rows from the top, left to right. Of a 3D world, it holds the colours that are seen from above. */
  readonly patches = new Table(['color', 'labelColor'], ['label'], 0)
  readonly turtles = new Table(
    ['who', 'x', 'y', 'heading', 'color', 'size', 'hidden', 'breed', 'labelColor', 'lineThickness'],
    ['shape', 'label'],
    1,
  )
  readonly links = new Table(
    ['end1', 'end2', 'breed', 'serial', 'directed', 'color', 'thickness', 'hidden', 'labelColor'],
    ['shape', 'label'],
    3,
  )
  /** Null in 2D. */
  space: SpaceState | null = null
  /** How many diffs have led to this state. */
  sequence = 0

  get tables(): Table[] {
    return [this.patches, this.turtles, this.links, ...(this.space?.tables ?? [])]
  }

  /** The turtle's row, or -1. */
  turtleRow(who: number): number {
    const column = this.turtles.numbers.who
    let low = 0
    let high = this.turtles.count - 1
    while (low <= high) {
      const middle = (low + high) >> 1
      if (column[middle] === who) return middle
      if (column[middle] < who) low = middle + 1
      else high = middle - 1
    }
    return -1
  }

  /** The agent's row in its table, or -1. */
  rowOf({ kind, id }: ViewSubject): number {
    if (kind === 'turtle') return this.turtleRow(id)
    if (kind === 'patch') {
      const layers = this.space ? this.space.maxPzcor - this.space.minPzcor + 1 : 1
      return id < this.patches.count * layers ? id % this.patches.count : -1
    }
    return this.links.numbers.serial.subarray(0, this.links.count).indexOf(id)
  }
}
