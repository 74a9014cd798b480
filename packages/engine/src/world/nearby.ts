import { headingOf } from '../math/angles.ts'
import { PATCH, type Located } from './agent.ts'
import type { AgentSet } from './agentset.ts'
import type { Patch } from './patch.ts'
import { Topology } from './topology.ts'
import type { Turtle } from './turtle.ts'
import type { World } from './world.ts'

// `in-radius` and `in-cone`. The order of the result is that of the candidate patches, which depends on the radius.

const SECOND_RING = [
  0, 2, 2, 0, 0, -2, -2, 0, 1, 2, 2, 2, 2, 1, 2, -1, 2, -2, 1, -2, -1, -2, -2, -2, -2, -1, -2, 1, -2, 2, -1, 2,
]
const CLOCKWISE = [0, 0, 0, 1, 1, 1, 1, 0, 1, -1, 0, -1, -1, -1, -1, 0, -1, 1]

/** Room for rounding when a patch is ruled out by its edges. */
const SLACK = 1e-9

/** The members of `set` within `radius` of `centre`, measured in `topology`, which need not wrap as the world does. */
export function inRadius(world: World, centre: Located, set: AgentSet, radius: number, topology: Topology): Located[] {
  const { xcor: x, ycor: y } = centre
  const patches = world.patches.agents
  const found: Located[] = []
  const count = findCandidates(world, centre, radius)
  const indexes = candidates.indexes
  if (set.kind === PATCH) {
    for (let candidate = 0; candidate < count; candidate++) {
      const patch = patches[indexes[candidate]]
      if (topology.distance(x, y, patch.pxcor, patch.pycor) <= radius && set.has(patch)) found.push(patch)
    }
    return found
  }
  const { first } = world.occupancy
  for (let candidate = 0; candidate < count; candidate++) {
    for (let turtle = first[indexes[candidate]]; turtle !== null; turtle = turtle.nextHere) {
      if (topology.distance(x, y, turtle.xcor, turtle.ycor) <= radius && set.has(turtle)) found.push(turtle)
    }
  }
  return found
}

export function inCone(
  world: World,
  turtle: Turtle,
  set: AgentSet,
  { radius, angle }: { radius: number; angle: number },
  topology: Topology,
): Located[] {
  const { width, height } = topology
  const columns = topology.wrapX ? Math.ceil(radius / width) : 0
  const rows = topology.wrapY ? Math.ceil(radius / height) : 0
  const isInCone = (x: number, y: number): boolean => {
    const dx = x - turtle.xcor
    const dy = y - turtle.ycor
    if (dx === 0 && dy === 0) return true
    if (Math.sqrt(dx * dx + dy * dy) > radius) return false
    const deviation = Math.abs(headingOf(dx, dy) - turtle.heading)
    return deviation <= angle / 2 || 360 - deviation <= angle / 2
  }
  const hasImageInCone = ({ xcor, ycor }: Located): boolean => {
    for (let column = -columns; column <= columns; column++) {
      for (let row = -rows; row <= rows; row++) if (isInCone(xcor + column * width, ycor + row * height)) return true
    }
    return false
  }

  const found: Located[] = []
  const count = findCandidates(world, turtle, radius)
  for (let candidate = 0; candidate < count; candidate++) {
    const patchIndex = candidates.indexes[candidate]
    if (set.kind === PATCH) {
      const patch = world.patches.agents[patchIndex]
      if (set.has(patch) && hasImageInCone(patch)) found.push(patch)
      continue
    }
    for (let other = world.occupancy.first[patchIndex]; other !== null; other = other.nextHere) {
      if (set.has(other) && hasImageInCone(other)) found.push(other)
    }
  }
  return found
}

export function withoutWrapping(topology: Topology): Topology {
  return new Topology(topology, { wrapX: false, wrapY: false })
}

/** Scratch space for one search at a time. No model code runs during a search, so worlds can share it. */
const candidates = { indexes: new Int32Array(64) }

/** Writes the patches to search into `candidates`, and reports how many there are. */
function findCandidates(world: World, centre: Located, radius: number): number {
  if (radius > 2) return findInSquare(world.topology, centre, radius)
  const { patchIndex } = centre
  const { indexes } = candidates
  const { positions, counts, steps } = world.neighbors
  const position = positions[patchIndex]
  let count = 0
  indexes[count++] = patchIndex
  for (let entry = 0; entry < counts[position]; entry++) indexes[count++] = patchIndex + steps[position * 8 + entry]
  if (radius > 0 && radius <= 1) return count
  const patch = world.patchOf(centre)
  if (hasRoomForSecondRing(world.topology, patch)) return addAtOffsets(world.topology, patch, SECOND_RING, count, false)

  const inner = Array.from(indexes.subarray(0, count), (index) => world.patches.agents[index])
  return inner.reduce((total, each) => addAtOffsets(world.topology, each, CLOCKWISE, total, true), 0)
}

function hasRoomForSecondRing(topology: Topology, { pxcor, pycor }: Patch): boolean {
  const fitsX = topology.wrapX ? topology.width >= 5 : pxcor >= topology.minPxcor + 2 && pxcor <= topology.maxPxcor - 2
  const fitsY = topology.wrapY ? topology.height >= 5 : pycor >= topology.minPycor + 2 && pycor <= topology.maxPycor - 2
  return fitsX && fitsY
}

/** `offsets` holds pairs of x and y. Reports the new number of candidates. */
function addAtOffsets(
  topology: Topology,
  from: Patch,
  offsets: readonly number[],
  before: number,
  mayRepeat: boolean,
): number {
  const { indexes } = candidates
  let count = before
  for (let pair = 0; pair < offsets.length; pair += 2) {
    const index = topology.indexOfWrappedPatch(from.pxcor + offsets[pair], from.pycor + offsets[pair + 1])
    if (index >= 0 && !(mayRepeat && isAmong(indexes, count, index))) indexes[count++] = index
  }
  return count
}

function isAmong(indexes: Int32Array, count: number, index: number): boolean {
  for (let place = 0; place < count; place++) if (indexes[place] === index) return true
  return false
}

/**
 * NetLogo searches a square in the order of `patches`, even when it wraps. Leaving out the patches that the circle does
 * not touch changes nothing but the time.
 */
function findInSquare(topology: Topology, { xcor, ycor }: Located, radius: number): number {
  const { width, height, wrapY } = topology
  const reach = Math.min(radius, width + height) + SLACK
  const most = Math.min(width, (2 * reach + 2) | 0) * Math.min(height, (2 * reach + 2) | 0)
  if (candidates.indexes.length < most) candidates.indexes = new Int32Array(most)

  // In these coordinates a patch spans from its row or column number to the next.
  const x = xcor - topology.left
  const y = topology.top - ycor
  const first = Math.floor(y - reach) | 0
  const last = Math.floor(y + reach) | 0
  const wrappedEnd = wrapY ? Math.min(last - height, first - 1) : -1
  const wrappedStart = wrapY ? Math.max(first + height, last + 1) : height
  let count = 0
  for (let row = 0; row < height; row++) {
    if (row > wrappedEnd && row < first) row = first
    if (row > last && row < wrappedStart) row = wrappedStart
    if (row >= height) break
    const toCentre = Math.abs(row + 0.5 - y)
    const gap = Math.max((wrapY ? Math.min(toCentre, height - toCentre) : toCentre) - 0.5, 0)
    const halfChord = Math.sqrt(Math.max(reach * reach - gap * gap, 0)) + SLACK
    count = addRow(topology, row, Math.floor(x - halfChord) | 0, Math.floor(x + halfChord) | 0, count)
  }
  return count
}

/** Adds the columns from `first` to `last`, which may lie beyond the edges, in ascending order. */
function addRow({ width, wrapX }: Topology, row: number, first: number, last: number, before: number): number {
  const { indexes } = candidates
  const start = row * width
  let count = before
  if (wrapX) for (let column = 0; column <= last - width && column < first; column++) indexes[count++] = start + column
  for (let column = Math.max(first, 0); column <= last && column < width; column++) indexes[count++] = start + column
  if (wrapX)
    for (let column = Math.max(first + width, last + 1); column < width; column++) indexes[count++] = start + column
  return count
}
