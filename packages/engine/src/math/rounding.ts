import { pow } from './strict-math.ts'

const MOST_PLACES = 17
const POWERS_OF_TEN = Float64Array.from({ length: MOST_PLACES }, (_, places) => pow(10, places))

/** NetLogo's `precision`. */
export function roundToPlaces(value: number, places: number): number {
  const wholePlaces = Math.trunc(places)
  if (wholePlaces >= MOST_PLACES) return value
  const scale = wholePlaces >= 0 ? POWERS_OF_TEN[wholePlaces] : pow(10, wholePlaces)
  const rounded = Math.floor(value * scale + 0.5) / scale
  return wholePlaces > 0 ? rounded : toLong(Math.round(rounded))
}

/** NetLogo's `round`. */
export function round(value: number): number {
  return toLong(Math.floor(value + 0.5))
}

/** A whole number as Java's `long` would hold it. */
function toLong(whole: number): number {
  if (whole > -(2 ** 63) && whole < 2 ** 63) return whole + 0
  return Number.isNaN(whole) ? 0 : Math.sign(whole) * 2 ** 63
}
