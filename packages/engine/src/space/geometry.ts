import { squash, toDegrees, toRadians } from '../math/angles.ts'
import { atan2, cos, sin } from '../math/strict-math.ts'
import type { Patch } from '../world/patch.ts'
import { wrap, type Topology } from '../world/topology.ts'
import type { World } from '../world/world.ts'
import type { Placed } from './agents.ts'
import { minus, vector, type Vector } from './vectors.ts'

// A 3D world always wraps, on all three axes.

export function wrapped(topology: Topology, { x, y, z }: Vector): Vector {
  return vector(topology.wrappedX(x), topology.wrappedY(y), topology.wrappedZ(z))
}

/** For a point that is inside. */
export function patchIndexOf(topology: Topology, { x, y, z }: Vector): number {
  return topology.indexOfPoint(x, y) + topology.startOfLayer(Math.min(Math.floor(z + 0.5), topology.maxPzcor))
}

export function patchAt({ topology, patches }: World, point: Vector): Patch {
  return patches.agents[patchIndexOf(topology, wrapped(topology, point))]
}

/** Where a step of this length, heading and pitch leads. The result is not wrapped. */
export function stepFrom(start: Vector, heading: number, pitch: number, distance: number): Vector {
  const level = squash(distance * cos(toRadians(pitch)))
  return vector(
    start.x + level * squash(sin(toRadians(heading))),
    start.y + level * squash(cos(toRadians(heading))),
    start.z + distance * squash(sin(toRadians(pitch))),
  )
}

export function directionOf(heading: number, pitch: number): Vector {
  const level = cos(toRadians(pitch))
  return vector(
    squash(level * sin(toRadians(heading))),
    squash(level * cos(toRadians(heading))),
    squash(sin(toRadians(pitch))),
  )
}

/** A point in the terms of an agent, so that an agent can be passed as it is. */
export type Spot = Pick<Placed, 'xcor' | 'ycor' | 'zcor'>

/** The rounding depends on which point comes first. */
export function distanceBetween({ width, height, depth }: Topology, from: Spot, to: Spot, wraps = true): number {
  const dx = offsetAlong(from.xcor, to.xcor, width, wraps)
  const dy = offsetAlong(from.ycor, to.ycor, height, wraps)
  const dz = offsetAlong(from.zcor, to.zcor, depth, wraps)
  return Math.sqrt(dx * dx + dy * dy + dz * dz)
}

export function offsetAlong(from: number, to: number, span: number, wraps: boolean): number {
  const direct = to - from
  const around = (from > to ? to + span : to - span) - from
  return wraps && Math.abs(around) < Math.abs(direct) ? around : direct
}

export function shortestOffset(topology: Topology, from: Vector, to: Vector): Vector {
  const { x, y, z } = minus(to, from)
  return vector(topology.shortestX(x), topology.shortestY(y), wrap(z, -topology.depth / 2, topology.depth / 2))
}

/** From 0 to 360. */
export function pitchOf({ x, y, z }: Vector): number {
  return (360 + toDegrees(atan2(z / Math.sqrt(x * x + y * y), 1))) % 360
}

export function isSamePoint(a: Vector, b: Vector): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z
}
