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

/** No turtle is further than this from the centre of its patch. */
const HALF_DIAGONAL = 0.7072

/** The members of `set` within `radius` of `centre`, measured in `topology`, which need not wrap as the world does. */
export function inRadius(world: World, centre: Located, set: AgentSet, radius: number, topology: Topology): Located[] {
  const { xcor: x, ycor: y } = centre
  const found: Located[] = []
  const candidates = candidatePatches(world, centre.patch, radius)
  const isOfPatches = set.kind === PATCH
  for (let index = 0; index < candidates.length; index++) {
    const patch = candidates[index]
    if (isOfPatches) {
      if (topology.distance(x, y, patch.pxcor, patch.pycor) <= radius && set.has(patch)) found.push(patch)
    } else if (
      patch.firstHere !== null &&
      topology.distance(x, y, patch.pxcor, patch.pycor) <= radius + HALF_DIAGONAL
    ) {
      for (let turtle: Turtle | null = patch.firstHere; turtle !== null; turtle = turtle.nextHere) {
        if (topology.distance(x, y, turtle.xcor, turtle.ycor) <= radius && set.has(turtle)) found.push(turtle)
      }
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
  for (const patch of candidatePatches(world, turtle.patch, radius)) {
    if (set.kind === PATCH) {
      if (set.has(patch) && hasImageInCone(patch)) found.push(patch)
      continue
    }
    for (let other = patch.firstHere; other !== null; other = other.nextHere) {
      if (set.has(other) && hasImageInCone(other)) found.push(other)
    }
  }
  return found
}

export function withoutWrapping(topology: Topology): Topology {
  return new Topology(topology, { wrapX: false, wrapY: false })
}

function candidatePatches(world: World, centre: Patch, radius: number): Patch[] {
  if (radius > 2) return patchesInSquare(world, centre, Math.trunc(radius) + 1)
  const inner = [centre, ...world.neighbors.arrayOf(centre.patchIndex)]
  if (radius > 0 && radius <= 1) return inner
  if (hasRoomForSecondRing(world.topology, centre)) return [...inner, ...patchesAtOffsets(world, centre, SECOND_RING)]
  return [...new Set(inner.flatMap((patch) => patchesAtOffsets(world, patch, CLOCKWISE)))]
}

function hasRoomForSecondRing(topology: Topology, { pxcor, pycor }: Patch): boolean {
  const fitsX = topology.wrapX ? topology.width >= 5 : pxcor >= topology.minPxcor + 2 && pxcor <= topology.maxPxcor - 2
  const fitsY = topology.wrapY ? topology.height >= 5 : pycor >= topology.minPycor + 2 && pycor <= topology.maxPycor - 2
  return fitsX && fitsY
}

/** `offsets` holds pairs of x and y. */
function patchesAtOffsets(world: World, { pxcor, pycor }: Patch, offsets: readonly number[]): Patch[] {
  const patches: Patch[] = []
  for (let pair = 0; pair < offsets.length; pair += 2) {
    const index = world.topology.indexOfWrappedPatch(pxcor + offsets[pair], pycor + offsets[pair + 1])
    if (index >= 0) patches.push(world.patches.agents[index])
  }
  return patches
}

/** In the order of `patches`, even when the square wraps. */
function patchesInSquare(world: World, centre: Patch, reach: number): Patch[] {
  const { topology } = world
  const rows = linesWithin(topology.maxPycor - centre.pycor, reach, topology.height, topology.wrapY)
  const columns = linesWithin(centre.pxcor - topology.minPxcor, reach, topology.width, topology.wrapX)
  const patches: Patch[] = []
  for (const row of rows)
    for (const column of columns) patches.push(world.patches.agents[row * topology.width + column])
  return patches
}

/** The rows or columns within `reach` of one, in ascending order. */
function linesWithin(centre: number, reach: number, count: number, wraps: boolean): number[] {
  const low = Math.max(centre - reach, 0)
  const high = Math.min(centre + reach, count - 1)
  const lines: number[] = []
  if (wraps) for (let line = 0; line <= centre + reach - count && line < low; line++) lines.push(line)
  for (let line = low; line <= high; line++) lines.push(line)
  if (wraps) for (let line = Math.max(centre - reach + count, high + 1); line < count; line++) lines.push(line)
  return lines
}
