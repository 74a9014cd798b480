import { atan2, cos, sin } from './strict-math.ts'

/** Sines and cosines smaller than this are taken for zero, and so are distances. */
export const EPSILON = 3.2e-15

// One multiplication each, as in Java: dividing by 180 first gives other last bits.
export const toRadians = (degrees: number): number => degrees * 0.017453292519943295
export const toDegrees = (radians: number): number => radians * 57.29577951308232

export function squash(value: number): number {
  return Math.abs(value) < EPSILON ? 0 : value
}

const WHOLE_SINES = Float64Array.from({ length: 360 }, (_, degrees) => squash(sin(toRadians(degrees))))
const WHOLE_COSINES = Float64Array.from({ length: 360 }, (_, degrees) => squash(cos(toRadians(degrees))))

/** For a heading in [0, 360). Squashed only for a whole heading, which is how `jump` uses it. */
export function headingSine(heading: number): number {
  return (heading | 0) === heading ? WHOLE_SINES[heading | 0] : sin(toRadians(heading))
}

export function headingCosine(heading: number): number {
  return (heading | 0) === heading ? WHOLE_COSINES[heading | 0] : cos(toRadians(heading))
}

export function normalizeHeading(heading: number): number {
  if (heading >= 0 && heading < 360) return heading
  // `%` on doubles is slow, and within one turn of the range a subtraction gives the same bits.
  const withinTurn =
    heading < 0 && heading > -360 ? heading : heading >= 360 && heading < 720 ? heading - 360 : heading % 360
  return belowFullTurn(withinTurn + 360)
}

/** `degrees % 360`, for 0 to 720. */
function belowFullTurn(degrees: number): number {
  if (degrees < 360) return degrees
  return degrees < 720 ? degrees - 360 : 0
}

export function subtractHeadings(a: number, b: number): number {
  const difference = normalizeHeading(a) - normalizeHeading(b)
  if (difference > 180) return difference - 360
  return difference <= -180 ? difference + 360 : difference
}

/** The heading of an offset. */
export function headingOf(dx: number, dy: number): number {
  if (dx === 0 && dy !== 0) return dy > 0 ? 0 : 180
  if (dy === 0) return dx > 0 ? 90 : 270
  return belowFullTurn(270 + toDegrees(Math.PI + atan2(-dy, dx)))
}

/** NetLogo's `atan`, for inputs that are not both zero. */
export function arctangent(x: number, y: number): number {
  if (x === 0) return y > 0 ? 0 : 180
  if (y === 0) return x > 0 ? 90 : 270
  return belowFullTurn(toDegrees(atan2(x, y)) + 360)
}
