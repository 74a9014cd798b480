import { toRadians } from '../math/angles.ts'
import { cos, sin } from '../math/strict-math.ts'
import type { RandomGenerator } from '../random/generator.ts'
import { clamp, springNodes, type Motion, type Network } from '../world/layouts.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import { jump, moveTo, orient } from './motion.ts'
import { lengthOf, minus, plus, vector, type Vector } from './vectors.ts'

/** With this the flat layouts leave each turtle's height, pitch and roll as they are. */
export const spatialMotion: Motion = {
  moveTo: (world, turtle, x, y) => moveTo(world, turtle as SpatialTurtle, vector(x, y, positionOf(turtle).z)),
  jump: (world, turtle, distance) => jump(world, turtle as SpatialTurtle, distance),
  turnTo: (world, turtle, heading) => orient(world, turtle as SpatialTurtle, { heading }),
}

const along = ({ x, y, z }: Vector, strength: number, distance: number): Vector =>
  vector((strength * x) / distance, (strength * y) / distance, (strength * z) / distance)

export function layoutSpring(
  world: World,
  network: Network,
  stiffness: number,
  length: number,
  repulsion: number,
): void {
  const { nodes, degrees, placeOf } = springNodes(world, network)
  if (nodes.length === 0) return
  const forces = Array.from(degrees, () => vector(0, 0, 0))
  const divisorOf = (first: number, second: number): number => Math.max((degrees[first] + degrees[second]) / 2, 1)
  const exert = (first: number, second: number, force: Vector): void => {
    forces[first] = plus(forces[first], force)
    forces[second] = minus(forces[second], force)
  }

  for (const { end1, end2 } of network.links.members()) {
    const divisor = divisorOf(placeOf(end1), placeOf(end2))
    const offset = minus(positionOf(end2), positionOf(end1))
    const distance = lengthOf(offset)
    const force =
      distance === 0
        ? vector((stiffness * length) / divisor, 0, 0)
        : along(offset, (stiffness * (distance - length)) / divisor, distance)
    exert(placeOf(end1), placeOf(end2), force)
  }
  const positions = nodes.map(positionOf)
  for (let first = 0; first < nodes.length; first++) {
    for (let second = first + 1; second < nodes.length; second++) {
      const offset = minus(positions[second], positions[first])
      const distance = lengthOf(offset)
      const push = repulsion / (distance * distance) / divisorOf(first, second)
      exert(first, second, distance === 0 ? randomPush(world.random, repulsion) : along(offset, -push, distance))
    }
  }
  if (nodes.length > 1) forces[0] = plus(forces[0], nudge(world))
  nodes.forEach((node, place) => moveBy(world, node, forces[place]))
}

function randomPush(random: RandomGenerator, repulsion: number): Vector {
  const angle = toRadians(360 * random.nextDouble())
  const rise = repulsion * (2 * random.nextDouble() - 1)
  const level = Math.sqrt(repulsion * repulsion - rise * rise)
  return vector(-(level * sin(angle)), -(level * cos(angle)), -rise)
}

function nudge({ topology, random }: World): Vector {
  const size = (topology.width + topology.height) / 1e10
  const draw = (): number => random.nextDouble() * size - size / 2
  return vector(draw(), draw(), draw())
}

function moveBy(world: World, node: Turtle, force: Vector): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor, width, height, depth } = world.topology
  const limit = (width + height + depth) / 75
  const { x, y, z } = plus(
    positionOf(node),
    vector(clamp(force.x, -limit, limit), clamp(force.y, -limit, limit), clamp(force.z, -limit, limit)),
  )
  moveTo(
    world,
    node as SpatialTurtle,
    vector(clamp(x, minPxcor, maxPxcor), clamp(y, minPycor, maxPycor), clamp(z, minPzcor, maxPzcor)),
  )
}
