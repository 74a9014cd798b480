import { toDegrees, toRadians } from '../math/angles.ts'
import { acos, asin, cos, sin, tan } from '../math/strict-math.ts'

// NetLogo 3D's vector arithmetic. The normalisations that look redundant decide the low bits.

export interface Vector {
  readonly x: number
  readonly y: number
  readonly z: number
}

/** Where something points, and what is to its right. */
export interface Frame {
  forward: Vector
  right: Vector
}

/** In degrees. */
export interface Angles {
  heading: number
  pitch: number
  roll: number
}

const NORTH: Vector = { x: 0, y: 1, z: 0 }

export const vector = (x: number, y: number, z: number): Vector => ({ x, y, z })
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z
export const lengthOf = (v: Vector): number => Math.sqrt(dot(v, v))
export const plus = (a: Vector, b: Vector): Vector => vector(a.x + b.x, a.y + b.y, a.z + b.z)
export const minus = (a: Vector, b: Vector): Vector => vector(a.x - b.x, a.y - b.y, a.z - b.z)
const negated = ({ x, y, z }: Vector): Vector => vector(-x, -y, -z)
const clamp = (value: number): number => Math.min(Math.max(value, -1), 1)

export function unit(v: Vector): Vector {
  const length = lengthOf(v)
  return length === 0 ? v : vector(v.x / length, v.y / length, v.z / length)
}

/** Normalised. */
export function cross(a: Vector, b: Vector): Vector {
  return unit(vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x))
}

function angleBetween(a: Vector, b: Vector): number {
  return acos(clamp(dot(unit(a), unit(b))))
}

/** In radians. It goes the long way round only when both lie exactly in the horizontal plane. */
export function turnBetween(a: Vector, b: Vector): number {
  if (lengthOf(a) === 0 || lengthOf(b) === 0) return 0
  return cross(a, b).z === -1 ? 2 * Math.PI - angleBetween(a, b) : angleBetween(a, b)
}

/** The direction that is `local` within a frame: x to its right, y ahead and z above. */
export function within({ forward, right }: Frame, local: Vector): Vector {
  const up = cross(right, forward)
  return unit(
    vector(
      right.x * local.x + forward.x * local.y + up.x * local.z,
      right.y * local.x + forward.y * local.y + up.y * local.z,
      right.z * local.x + forward.z * local.y + up.z * local.z,
    ),
  )
}

const sideOf = (heading: number): Vector => vector(sin(heading + Math.PI / 2), cos(heading + Math.PI / 2), 0)
const isReversed = (angle: number): boolean => angle > Math.PI / 2 && angle <= Math.PI * 1.5

export function frameOf(angles: Angles): Frame {
  const heading = toRadians(angles.heading)
  const pitch = toRadians(angles.pitch)
  const roll = toRadians(angles.roll)
  const ahead = unit(vector(sin(heading), cos(heading), tan(pitch)))
  const forward = isReversed(pitch) ? unit(negated(ahead)) : ahead
  const banked = vector(1, 0, -tan(roll))
  const right = within({ forward, right: unit(sideOf(heading)) }, unit(isReversed(roll) ? negated(banked) : banked))
  return { forward, right }
}

/** The pitch is from -90 to 90. */
export function anglesOf({ forward, right }: Frame): Angles {
  const fromNorth = angleBetween(NORTH, vector(forward.x, forward.y, 0))
  const heading = forward.x < 0 ? 2 * Math.PI - fromNorth : fromNorth
  const fromLevel = angleBetween(right, sideOf(heading))
  const roll = right.z > 0 ? 2 * Math.PI - fromLevel : fromLevel
  return { heading: toDegrees(heading), pitch: toDegrees(asin(clamp(forward.z))), roll: toDegrees(roll) }
}

export type Rotation = readonly [row: Vector, row: Vector, row: Vector]

export function rotate([first, second, third]: Rotation, v: Vector): Vector {
  return vector(dot(first, v) + 0, dot(second, v) + 0, dot(third, v) + 0)
}

/** Clockwise, seen from above. Quarter and half turns are exact. */
export function rotationOfHeading(degrees: number): Rotation {
  const isExact = Math.abs(degrees) === 90 || degrees === 180
  const exactly = (value: number): number => (isExact ? Math.round(value) + 0 : value)
  const c = exactly(cos(toRadians(-degrees)))
  const s = exactly(sin(toRadians(-degrees)))
  return [vector(c, -s, 0), vector(s, c, 0), vector(0, 0, 1)]
}

export function rotationAbout({ x: u, y: v, z: w }: Vector, degrees: number): Rotation {
  const c = cos(toRadians(degrees))
  const s = sin(toRadians(degrees))
  const m = 1 - c
  const square = u * u + v * v + w * w
  const l = Math.sqrt(square)
  const row = (x: number, y: number, z: number): Vector => vector(x / square, y / square, z / square)
  return [
    row(u * u + (v * v + w * w) * c, u * v * m - w * l * s, u * w * m + v * l * s),
    row(u * v * m + w * l * s, v * v + (u * u + w * w) * c, v * w * m - u * l * s),
    row(u * w * m - v * l * s, v * w * m + u * l * s, w * w + (u * u + v * v) * c),
  ]
}
