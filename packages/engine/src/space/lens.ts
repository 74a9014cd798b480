import type { Point } from '@bale/paint'
import { toRadians } from '../math/angles.ts'
import { TURTLE } from '../world/agent.ts'
import type { World } from '../world/world.ts'
import type { Eye } from './eye.ts'
import { cross, dot, frameOf, minus, plus, vector, within, type Frame, type Vector } from './vectors.ts'

/** Across the picture's shorter side, in degrees. */
const FIELD_OF_VIEW = 45
const NEAREST = 0.1
/** In sizes of the turtle. */
const FOLLOWING_DISTANCE = 6
const FOLLOWING_TILT = 20

export interface Projected extends Point {
  depth: number
  /** How long one patch looks there. */
  scale: number
}

/** Sees a 3D world in perspective, as a flat world of the same width and height. */
export class Lens {
  readonly position: Vector
  private readonly frame: Frame
  private readonly up: Vector
  private readonly middle: Point
  private readonly focalLength: number

  constructor({ topology, subject, perspective }: World, eye: Eye) {
    const { heading, pitch, roll } = eye
    // On a turtle the eye has the turtle's angles, in which a positive pitch looks up.
    const isCarried = subject?.kind === TURTLE && perspective !== 'watch'
    const follows = isCarried && perspective === 'follow'
    const frame = frameOf({ heading, pitch: isCarried ? pitch : (360 - pitch) % 360, roll })
    const tilt = toRadians(follows ? FOLLOWING_TILT : 0)
    this.frame = { forward: within(frame, vector(0, Math.cos(tilt), -Math.sin(tilt))), right: frame.right }
    this.up = cross(this.frame.right, this.frame.forward)
    const back = follows ? -FOLLOWING_DISTANCE * Math.max(1, subject.size) : 0
    const { x, y, z } = this.frame.forward
    this.position = plus(eye.position, vector(back * x, back * y, back * z))
    this.middle = { x: (topology.minPxcor + topology.maxPxcor) / 2, y: (topology.minPycor + topology.maxPycor) / 2 }
    this.focalLength = Math.min(topology.width, topology.height) / 2 / Math.tan(toRadians(FIELD_OF_VIEW / 2))
  }

  /** Undefined for a point that is not in front. */
  project(point: Vector): Projected | undefined {
    const offset = minus(point, this.position)
    const depth = dot(offset, this.frame.forward)
    if (depth < NEAREST) return undefined
    const scale = this.focalLength / depth
    const x = this.middle.x + dot(offset, this.frame.right) * scale
    return { x, y: this.middle.y + dot(offset, this.up) * scale, depth, scale }
  }

  /** The heading that a direction seems to have. */
  headingOf(direction: Vector): number {
    return (Math.atan2(dot(direction, this.frame.right), dot(direction, this.up)) * 180) / Math.PI
  }
}
