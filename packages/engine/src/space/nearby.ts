import { toRadians } from '../math/angles.ts'
import type { Runtime } from '../runtime.ts'
import { PATCH, type Located } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import type { Patch } from '../world/patch.ts'
import type { Topology } from '../world/topology.ts'
import type { World } from '../world/world.ts'
import { positionOf, type Placed, type SpatialTurtle } from './agents.ts'
import { distanceBetween, offsetAlong } from './geometry.ts'
import { frameOf, lengthOf, minus, turnBetween, vector, type Vector } from './vectors.ts'

/** The places to search along an axis of `span` patches, counted from its low end, in order. */
function placesAround(centre: number, radius: number, span: number): number[] {
  const reach = Math.ceil(radius)
  const [first, last] = reach < span / 2 ? [-reach, reach] : [-Math.ceil(span / 2 - 1), Math.floor(span / 2)]
  const places: number[] = []
  for (let offset = first; offset <= last; offset++) places.push(((centre + offset + span) % span) | 0)
  return places
}

/** The patches around `centre` that a search goes through: layers outermost, then rows, then columns. */
class Box {
  readonly columns: number[]
  readonly rows: number[]
  readonly layers: number[]

  constructor(
    private readonly world: World,
    centre: Placed,
    radius: number,
  ) {
    const { minPxcor, minPycor, minPzcor, width, height, depth } = world.topology
    const { pxcor, pycor, pzcor } = world.patchOf(centre)
    this.columns = placesAround(pxcor - minPxcor, radius, width)
    this.rows = placesAround(pycor - minPycor, radius, height)
    this.layers = placesAround(pzcor - minPzcor, radius, depth)
  }

  startOf(layer: number, row: number): number {
    const { width, height, depth } = this.world.topology
    return ((depth - 1 - layer) * height + (height - 1 - row)) * width
  }

  membersOf(set: AgentSet): Placed[] {
    const { columns, world } = this
    const firstTurtles = set.kind === PATCH ? null : world.occupancy.first
    const found: Located[] = []
    for (const layer of this.layers) {
      for (const row of this.rows) {
        const start = this.startOf(layer, row)
        for (let place = 0; place < columns.length; place++) {
          const index = start + columns[place]
          if (firstTurtles === null) found.push(world.patches.agents[index])
          else for (let turtle = firstTurtles[index]; turtle !== null; turtle = turtle.nextHere) found.push(turtle)
        }
      }
    }
    return found.filter((agent) => set.has(agent)) as Placed[]
  }
}

export function inRadius(
  { world, fuel }: Runtime,
  centre: Placed,
  set: AgentSet,
  radius: number,
  wraps: boolean,
): Located[] {
  const box = new Box(world, centre, radius)
  fuel.spend(box.rows.length * box.layers.length)
  if (set.kind !== PATCH)
    return box.membersOf(set).filter((turtle) => distanceBetween(world.topology, turtle, centre, wraps) <= radius)
  const patches = patchesWithin(world, box, centre, radius, wraps)
  return set === world.patches ? patches : patches.filter((patch) => set.has(patch))
}

/** A patch's distance is made of one term for each axis, so no patch need be looked at. */
function patchesWithin(
  { topology, patches }: World,
  box: Box,
  centre: Placed,
  radius: number,
  wraps: boolean,
): Patch[] {
  const squares = (places: number[], low: number, to: number, span: number): Float64Array =>
    Float64Array.from(places, (place) => offsetAlong(low + place, to, span, wraps)).map((offset) => offset * offset)
  const { columns, rows, layers } = box
  const xs = squares(columns, topology.minPxcor, centre.xcor, topology.width)
  const ys = squares(rows, topology.minPycor, centre.ycor, topology.height)
  const zs = squares(layers, topology.minPzcor, centre.zcor, topology.depth)
  const found: Patch[] = []
  for (let layer = 0; layer < zs.length; layer++) {
    for (let row = 0; row < ys.length; row++) {
      const start = box.startOf(layers[layer], rows[row])
      for (let column = 0; column < xs.length; column++) {
        if (Math.sqrt(xs[column] + ys[row] + zs[layer]) <= radius) found.push(patches.agents[start + columns[column]])
      }
    }
  }
  return found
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
  return new Box(runtime.world, turtle, radius).membersOf(set).filter((agent) => isWanted(positionOf(agent)))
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
