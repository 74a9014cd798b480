// Java2D moves the ends of what it strokes to one place within their pixels, so that thin lines come out crisp.
import { type Contour, type Curve, type Point, endOf, minus, plus } from './path.ts'

export type Snap = (coordinate: number) => number

/** For antialiased strokes in general. */
export const toMiddle: Snap = (coordinate) => Math.floor(coordinate) + 0.5

/** For antialiased rectangles, and lines with square ends. */
export const toNearMiddle: Snap = (coordinate) => Math.floor(coordinate + (0.5 - 0.499)) + 0.499

/** For all that is not antialiased. */
export const toQuarter: Snap = (coordinate) => Math.floor(coordinate + 0.25) + 0.25

export function snapPoint({ x, y }: Point, snap: Snap): Point {
  return { x: snap(x), y: snap(y) }
}

export function snapContour({ curves, closed }: Contour, snap: Snap): Contour {
  return { curves: curves.map((curve) => snapCurve(curve, snap)), closed }
}

/** A control point moves with the end that it belongs to. */
function snapCurve(curve: Curve, snap: Snap): Curve {
  const start = snapPoint(curve[0], snap)
  const end = snapPoint(endOf(curve), snap)
  if (curve.length === 2) return [start, end]
  const startShift = minus(start, curve[0])
  const endShift = minus(end, endOf(curve))
  if (curve.length === 3) return [start, plus(curve[1], plus(startShift, endShift), 0.5), end]
  return [start, plus(curve[1], startShift), plus(curve[2], endShift), end]
}
