// A chord's bend is the second difference of the points along its curve, in pixels, with x and y added up.
import { cubicCoefficients } from './polynomial.ts'
import { type Curve, type Point, dot, endOf, minus, plus, split } from './path.ts'

/** The step along a curve is halved until the bend is less than this. */
const MOST_QUADRATIC_BEND = 0.5
const MOST_CUBIC_BEND = 1
/** The step is doubled again where a cubic bends no more than this. */
const LEAST_CUBIC_BEND = 0.2
const FIRST_STEP = 1 / 4
const SHORTEST_STEP = 1 / 4096

/** The corners of a polygon that follows these curves. A gap between two curves becomes a side. */
export function flatten(curves: Curve[]): Point[] {
  const corners: Point[] = []
  for (const curve of curves) {
    corners.push(curve[0])
    if (curve.length === 3) addInsideOfQuadratic(corners, curve)
    if (curve.length === 4) addInsideOfCubic(corners, curve)
    corners.push(endOf(curve))
  }
  return corners
}

function addInsideOfQuadratic(corners: Point[], [start, control, end]: Curve): void {
  const squared = { x: start.x - 2 * control.x + end.x, y: start.y - 2 * control.y + end.y }
  const bend = Math.abs(squared.x) + Math.abs(squared.y)
  let step = FIRST_STEP
  while (step > SHORTEST_STEP && 2 * bend * step * step >= MOST_QUADRATIC_BEND) step /= 2
  for (let t = step; t < 1; t += step) {
    corners.push({
      x: (squared.x * t + 2 * (control.x - start.x)) * t + start.x,
      y: (squared.y * t + 2 * (control.y - start.y)) * t + start.y,
    })
  }
}

function addInsideOfCubic(corners: Point[], curve: Curve): void {
  const [ax, bx, cx, dx] = cubicCoefficients(curve.map((point) => point.x))
  const [ay, by, cy, dy] = cubicCoefficients(curve.map((point) => point.y))
  const bend = (t: number, step: number): number =>
    (Math.abs(6 * ax * (t + step) + 2 * bx) + Math.abs(6 * ay * (t + step) + 2 * by)) * step * step
  let step = FIRST_STEP
  for (let t = 0; ;) {
    while (step < 1 && t % (2 * step) === 0 && bend(t, step) <= LEAST_CUBIC_BEND) step *= 2
    while (step > SHORTEST_STEP && bend(t, step) >= MOST_CUBIC_BEND) step /= 2
    t += step
    if (t >= 1) return
    corners.push({ x: ((ax * t + bx) * t + cx) * t + dx, y: ((ay * t + by) * t + cy) * t + dy })
  }
}

/** Without antialiasing, a chord will do once no control point is further from it than this many pixels. */
const COARSE_TOLERANCE = 1
const MOST_HALVINGS = 10

/** As `flatten`, but as roughly as Java2D goes about a stroke that is not antialiased. */
export function flattenCoarsely(curves: Curve[]): Point[] {
  return curves.flatMap((curve) => [curve[0], ...chordEnds(curve, MOST_HALVINGS)])
}

function chordEnds(curve: Curve, halvings: number): Point[] {
  const end = endOf(curve)
  const isCurved = curve.some((point) => distanceToSegment(point, curve[0], end) > COARSE_TOLERANCE)
  return isCurved && halvings > 0 ? split(curve, 0.5).flatMap((half) => chordEnds(half, halvings - 1)) : [end]
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const along = minus(to, from)
  const share = dot(minus(point, from), along) / (dot(along, along) || 1)
  const { x, y } = minus(point, plus(from, along, Math.min(Math.max(share, 0), 1)))
  return Math.hypot(x, y)
}
