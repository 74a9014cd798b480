// The parallel of a curve is no Bézier curve, so it is approximated piece by piece.
import { type Curve, type Point, cross, endOf, minus, plus, split } from './path.ts'

/** Of length 1. A curve that goes nowhere points right. */
export function startDirection(curve: Curve): Point {
  for (const point of curve) {
    const { x, y } = minus(point, curve[0])
    const length = Math.sqrt(x * x + y * y)
    if (length > 0) return { x: x / length, y: y / length }
  }
  return { x: 1, y: 0 }
}

export function endDirection(curve: Curve): Point {
  const backwards = startDirection(curve.toReversed())
  const goesNowhere = curve.every(({ x, y }) => x === curve[0].x && y === curve[0].y)
  return goesNowhere ? backwards : { x: -backwards.x, y: -backwards.y }
}

/** A step to the left, as seen on the screen, of a direction of length 1. */
export function leftOf(direction: Point, distance: number): Point {
  return { x: direction.y * distance, y: -direction.x * distance }
}

/** A curve that runs beside a simple one, this far to its left. It has the same directions at its ends. */
export function parallel(curve: Curve, distance: number): Curve {
  const leaving = startDirection(curve)
  const arriving = endDirection(curve)
  const start = plus(curve[0], leftOf(leaving, distance))
  const end = plus(endOf(curve), leftOf(arriving, distance))
  const turn = cross(leaving, arriving)
  if (Math.abs(turn) < 1e-7) return [start, end]
  if (curve.length === 3) return [start, plus(start, leaving, cross(minus(end, start), arriving) / turn), end]

  // The handles get the lengths that put the middle of the new cubic beside the middle of the old.
  const [, secondHalf] = split(curve, 0.5)
  const middle = plus(secondHalf[0], leftOf(startDirection(secondHalf), distance))
  const bulge = minus(middle, plus(start, minus(end, start), 0.5))
  const scale = 8 / 3 / turn
  return [
    start,
    plus(start, leaving, scale * cross(bulge, arriving)),
    plus(end, arriving, scale * cross(leaving, bulge)),
    end,
  ]
}
