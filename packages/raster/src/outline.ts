import { cutAtBox, cutForStroking } from './cut.ts'
import { endDirection, leftOf, parallel, startDirection } from './offset.ts'
import { type Contour, type Curve, type Point, cross, dot, endOf, minus, plus, quarterCircle } from './path.ts'
import type { Box } from './spans.ts'

export interface Stroke {
  /** In pixels. */
  width: number
  /** A square cap reaches half the width beyond the end. */
  cap: 'square' | 'round'
}

/** A corner whose point would be longer than this many half widths is cut off. */
const MITER_LIMIT = 10

/** The loops which, filled by the nonzero rule, make a contour's stroke. Its corners are pointed. */
export function outline({ curves, closed }: Contour, { width, cap }: Stroke, clip: Box): Curve[][] {
  const radius = width / 2
  const pieces = curves
    .flatMap((curve) => cutAtBox(curve, clip, radius * MITER_LIMIT))
    .flatMap((curve) => cutForStroking(curve, radius))
  const there = side(pieces, radius, closed)
  const back = reversed(side(pieces, -radius, closed))
  if (closed) return [there, back]
  const last = pieces[pieces.length - 1]
  const endCap = capAt(endOf(last), leftOf(endDirection(last), radius), cap)
  const startCap = capAt(pieces[0][0], leftOf(startDirection(pieces[0]), -radius), cap)
  return [[...there, ...endCap, ...back, ...startCap]]
}

function reversed(curves: Curve[]): Curve[] {
  return curves.map((curve) => curve.toReversed()).reverse()
}

function side(pieces: Curve[], distance: number, closed: boolean): Curve[] {
  return pieces.flatMap((piece, index) => {
    const edge = parallel(piece, distance)
    const next = pieces.at(index + 1) ?? (closed ? pieces[0] : undefined)
    return next ? [edge, [endOf(edge), cornerBetween(piece, next, distance)]] : [edge]
  })
}

/** The point that an edge passes on its way from beside one piece to beside the next. */
function cornerBetween(piece: Curve, next: Curve, distance: number): Point {
  const arriving = endDirection(piece)
  const leaving = startDirection(next)
  const isInside = cross(arriving, leaving) * distance < 0
  if (isInside) return next[0]
  const before = leftOf(arriving, distance)
  const tip = plus(before, arriving, (distance * cross(arriving, leaving)) / (1 + dot(arriving, leaving)))
  return plus(next[0], dot(tip, tip) < (MITER_LIMIT * distance) ** 2 ? tip : before)
}

/** Runs clockwise round an end, from the point `left` of it to the point opposite. */
function capAt(end: Point, left: Point, cap: Stroke['cap']): Curve[] {
  const ahead = { x: -left.y, y: left.x }
  const right = { x: -left.x, y: -left.y }
  if (cap === 'round') return [quarterCircle(end, left, ahead), quarterCircle(end, ahead, right)]
  const tip = plus(end, ahead)
  return [[plus(tip, left), minus(tip, left)]]
}
