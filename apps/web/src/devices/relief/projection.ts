import type { ReliefCamera } from '@bale/extensions/devices'

/** The height of the picture, in lengths of its distance from the eye: a field of view of 45 degrees. */
const FIELD = 0.83
/** What is nearer the eye than this many patches is not drawn. */
const NEAREST = 0.5

export type Place = [x: number, y: number, z: number]

export interface Spot {
  x: number
  y: number
  /** Pixels to a patch at this depth. */
  scale: number
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180
const dot = (a: Place, x: number, y: number, z: number): number => a[0] * x + a[1] * y + a[2] * z

/** A perspective from a point on a sphere around the focus. */
export class Projection {
  readonly eye: Place
  private readonly forward: Place
  private readonly right: Place
  private readonly up: Place
  private readonly focalLength: number

  constructor(
    { heading, pitch, distance, focusX, focusY }: ReliefCamera,
    private readonly width: number,
    private readonly height: number,
  ) {
    const [east, north] = [Math.sin(radians(heading)), Math.cos(radians(heading))]
    const [down, level] = [Math.sin(radians(pitch)), Math.cos(radians(pitch))]
    this.forward = [east * level, north * level, -down]
    this.right = [north, -east, 0]
    this.up = [east * down, north * down, level]
    this.eye = [focusX - distance * east * level, focusY - distance * north * level, distance * down]
    this.focalLength = Math.min(width, height) / FIELD
  }

  /** Null behind the eye. */
  spot([x, y, z]: Place): Spot | null {
    const [dx, dy, dz] = [x - this.eye[0], y - this.eye[1], z - this.eye[2]]
    const depth = dot(this.forward, dx, dy, dz)
    if (depth < NEAREST) return null
    const scale = this.focalLength / depth
    const [across, upward] = [dot(this.right, dx, dy, dz), dot(this.up, dx, dy, dz)]
    return { x: this.width / 2 + across * scale, y: this.height / 2 - upward * scale, scale }
  }

  /** Columns on a grid hide one another in the order of this, whatever their heights. */
  stepsTo(x: number, y: number): number {
    return Math.abs(x - this.eye[0]) + Math.abs(y - this.eye[1])
  }
}
