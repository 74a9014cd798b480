import { toRadians } from '../math/angles.ts'
import type { Runtime } from '../runtime.ts'
import { PATCH, type Located } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import type { Topology } from '../world/topology.ts'
import { positionOf, type Placed, type SpatialTurtle } from './agents.ts'
import { distanceBetween } from './geometry.ts'
import { frameOf, lengthOf, minus, turnBetween, vector, type Vector } from './vectors.ts'

/** The places to search along an axis of `span` patches, counted from its low end, in order. */
function placesAround(centre: number, radius: number, span: number): number[] {
  const reach = Math.ceil(radius)
  const [first, last] = reach < span / 2 ? [-reach, reach] : [-Math.ceil(span / 2 - 1), Math.floor(span / 2)]
  const places: number[] = []
  for (let offset = first; offset <= last; offset++) places.push(((centre + offset + span) % span) | 0)
  return places
}

/** The members of `set` in a box around `centre` that pass `isWanted`, in NetLogo's order. */
function search(
  { world, fuel }: Runtime,
  centre: Placed,
  set: AgentSet,
  radius: number,
  isWanted: (position: Vector) => boolean,
): Located[] {
  const { minPxcor, minPycor, minPzcor, width, height, depth } = world.topology
  const { pxcor, pycor, pzcor } = world.patchOf(centre)
  const columns = placesAround(pxcor - minPxcor, radius, width)
  const rows = placesAround(pycor - minPycor, radius, height)
  const layers = placesAround(pzcor - minPzcor, radius, depth)
  const patches = world.patches.agents
  const firstTurtles = set.kind === PATCH ? null : world.occupancy.first
  const found: Located[] = []
  const consider = (agent: Located): void => {
    if (set.has(agent) && isWanted(positionOf(agent))) found.push(agent)
  }

  fuel.spend(rows.length * layers.length)
  for (const layer of layers) {
    for (const row of rows) {
      const start = ((depth - 1 - layer) * height + (height - 1 - row)) * width
      for (let place = 0; place < columns.length; place++) {
        const index = start + columns[place]
        if (firstTurtles === null) consider(patches[index])
        else for (let turtle = firstTurtles[index]; turtle !== null; turtle = turtle.nextHere) consider(turtle)
      }
    }
  }
  return found
}

export function inRadius(runtime: Runtime, centre: Placed, set: AgentSet, radius: number, wraps: boolean): Located[] {
  const { topology } = runtime.world
  const origin = positionOf(centre)
  const distanceTo = (position: Vector): number =>
    wraps ? distanceBetween(topology, position, origin) : lengthOf(minus(origin, position))
  return search(runtime, centre, set, radius, (position) => distanceTo(position) <= radius)
}

export function inCone(
  runtime: Runtime,
  turtle: SpatialTurtle,
  set: AgentSet,
  { radius, angle }: { radius: number; angle: number },
  wraps: boolean,
): Located[] {
  const origin = positionOf(turtle)
  const { forward } = frameOf({ heading: turtle.heading, pitch: turtle.pitch, roll: 0 })
  const half = toRadians(angle / 2)
  const isInCone = (image: Vector): boolean => {
    runtime.fuel.spend(1)
    const offset = minus(image, origin)
    const distance = lengthOf(offset)
    if (distance === 0 || distance > radius) return distance === 0
    const turn = turnBetween(offset, forward)
    return turn <= half || turn >= 2 * Math.PI - half
  }
  const isWanted = (position: Vector): boolean =>
    wraps ? hasImage(runtime.world.topology, position, radius, isInCone) : isInCone(position)
  return search(runtime, turtle, set, radius, isWanted)
}

function hasImage(
  { width, height, depth }: Topology,
  { x, y, z }: Vector,
  radius: number,
  test: (image: Vector) => boolean,
): boolean {
  const [columns, rows, layers] = [width, height, depth].map((span) => Math.ceil(radius / span))
  for (let column = -columns; column <= columns; column++) {
    for (let row = -rows; row <= rows; row++) {
      for (let layer = -layers; layer <= layers; layer++) {
        if (test(vector(x + width * column, y + height * row, z + depth * layer))) return true
      }
    }
  }
  return false
}
