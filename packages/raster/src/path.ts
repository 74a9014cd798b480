import type { Point } from '@bale/paint'

export type { Point }

/** A Bézier curve by its control points: two for a line, three for a quadratic and four for a cubic. */
export type Curve = Point[]

/** Curves that each start where the one before ends. */
export interface Contour {
  curves: Curve[]
  closed: boolean
}

/** How far a cubic's control points lie from its ends, in radii, when it stands for a quarter circle. */
const QUARTER_CIRCLE_HANDLE = (4 / 3) * (Math.SQRT2 - 1)

export function plus(point: Point, step: Point, times = 1): Point {
  return { x: point.x + step.x * times, y: point.y + step.y * times }
}

export function minus(to: Point, from: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y }
}

export function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y
}

export function endOf(curve: Curve): Point {
  return curve[curve.length - 1]
}

/** The parts of a curve before and after the parameter `t`. */
export function split(curve: Curve, t: number): [Curve, Curve] {
  const before: Curve = []
  const after: Curve = []
  for (let points = curve; points.length > 0;) {
    before.push(points[0])
    after.unshift(endOf(points))
    const outer = points
    points = outer.slice(1).map((point, index) => plus(outer[index], minus(point, outer[index]), t))
  }
  return [before, after]
}

/** The quarter circle between two radii at right angles. */
export function quarterCircle(center: Point, from: Point, to: Point): Curve {
  const start = plus(center, from)
  const end = plus(center, to)
  return [start, plus(start, to, QUARTER_CIRCLE_HANDLE), plus(end, from, QUARTER_CIRCLE_HANDLE), end]
}

/** Starts at the right and runs clockwise on the screen. */
export function circle(center: Point, radius: number): Contour {
  const radii = [
    { x: radius, y: 0 },
    { x: 0, y: radius },
    { x: -radius, y: 0 },
    { x: 0, y: -radius },
  ]
  return { curves: radii.map((from, index) => quarterCircle(center, from, radii[(index + 1) % 4])), closed: true }
}

export function polygon(corners: Point[]): Contour {
  return { curves: corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]), closed: true }
}
