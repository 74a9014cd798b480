import { headingOf, squash, toDegrees, toRadians } from '../math/angles.ts'
import { cos, sin } from '../math/strict-math.ts'
import type { Topology } from '../world/topology.ts'
import { directionOf, isSamePoint, pitchOf } from './geometry.ts'
import {
  cross,
  frameOf,
  lengthOf,
  minus,
  plus,
  turnBetween,
  unit,
  vector,
  type Angles,
  type Frame,
  type Vector,
} from './vectors.ts'

const ORIGIN = vector(0, 0, 0)
const EAST = vector(1, 0, 0)

const withinTurn = (degrees: number): number => ((degrees % 360) + 360) % 360
const squashed = ({ x, y, z }: Vector): Vector => vector(squash(x), squash(y), squash(z))
const bearingOf = ({ x, y }: Vector): number => toDegrees(turnBetween(unit(vector(x, y, 0)), EAST))

function aboutZ({ x, y, z }: Vector, degrees: number): Vector {
  const [c, s] = [cos(toRadians(degrees)), sin(toRadians(degrees))]
  return squashed(vector(x * c - y * s, x * s + y * c, z))
}

function aboutX({ x, y, z }: Vector, degrees: number): Vector {
  const [c, s] = [cos(toRadians(degrees)), sin(toRadians(degrees))]
  return squashed(vector(x, y * c - z * s, y * s + z * c))
}

/** Where the observer of a 3D world is, and where it looks. Unlike a turtle's, a positive pitch looks down. */
export class Eye implements Angles {
  position = ORIGIN
  /** What it orbits. */
  pivot = ORIGIN
  heading = 0
  pitch = 0
  roll = 0
  /** Not always that of the angles: NetLogo updates it only at some commands. */
  frame: Frame = { forward: vector(0, 0, 1), right: EAST }
  /** How often it was put somewhere or aimed. A viewer who has moved their own camera then comes back to it. */
  placements = 0

  reset({ minPxcor, minPycor, minPzcor, width, height, depth }: Topology): void {
    this.pivot = vector(minPxcor + (width - 1) / 2, minPycor + (height - 1) / 2, minPzcor + (depth - 1) / 2)
    this.position = plus(this.pivot, vector(0, 0, Math.max(width, height, depth) * 2))
    this.turnTo({ heading: 0, pitch: 90, roll: 0 })
    this.frame = { forward: vector(0, 0, 1), right: EAST }
    this.placements++
  }

  turnTo({ heading = this.heading, pitch = this.pitch, roll = this.roll }: Partial<Angles>): void {
    this.heading = withinTurn(heading)
    this.pitch = withinTurn(pitch)
    this.roll = withinTurn(roll)
  }

  faceAgentAt(target: Vector): void {
    const offset = minus(target, this.position)
    const heading = offset.x === 0 && offset.y === 0 ? 0 : headingOf(offset.x, offset.y)
    this.turnTo({ heading, pitch: isSamePoint(offset, ORIGIN) ? 0 : -pitchOf(offset) })
    this.pivot = target
  }

  facePoint(target: Vector): void {
    this.faceAgentAt(target)
    this.placements++
    this.frame = frameOf(this)
  }

  moveTo(position: Vector): void {
    this.position = position
    this.facePoint(this.pivot)
  }

  orbitRight(degrees: number): void {
    const [forward, right] = [squashed(this.frame.forward), squashed(this.frame.right)]
    const turn = cross(forward, right).z > 0 ? -degrees : degrees
    this.position = plus(aboutZ(minus(this.position, this.pivot), turn), this.pivot)
    this.frame = { forward: aboutZ(forward, turn), right: aboutZ(right, turn) }
    this.turnTo({ heading: bearingOf(this.frame.right) })
  }

  orbitUp(degrees: number): void {
    const bearing = bearingOf(squashed(this.frame.right))
    const arm = aboutZ(minus(this.position, this.pivot), bearing)
    this.position = plus(aboutZ(aboutX(arm, -degrees), -bearing), this.pivot)
    this.turnTo({ pitch: this.pitch + degrees })
    this.frame = frameOf(this)
  }

  zoom(wanted: number): void {
    const distance = Math.min(wanted, lengthOf(minus(this.pivot, this.position)))
    const { x, y, z } = directionOf(this.heading, this.pitch)
    this.position = plus(this.position, vector(distance * x, distance * y, -(distance * z)))
  }
}
