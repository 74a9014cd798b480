// Java2D cuts curves before it strokes or flattens them. Where it does so moves every chord, so we cut there too.
import { startDirection } from './offset.ts'
import { type Curve, cross, dot, minus, split } from './path.ts'
import { cubicCoefficients, derivative, roots, signChanges, valueAt } from './polynomial.ts'
import { ANTIALIASED } from './sampled-fill.ts'
import type { Box } from './spans.ts'

/** A parameter this near to an end, or to another cut, is not worth a cut. */
const NEAR = 1e-4
/** In pixels, along the control points, with x and y added up. */
const LONGEST_UNCLIPPED = 100
/** The box is first grown by this much, and moved to where the samples are. */
const BOX_PADDING = 0.251
const SAMPLE_X = 0.5 / ANTIALIASED.across
const SAMPLE_Y = 0.5 / ANTIALIASED.down

/** Cuts a long curve where it crosses the lines that lie `margin` beyond the box's sides. */
export function cutAtBox(curve: Curve, box: Box, margin: number): Curve[] {
  if (curve.length === 2 || roughLength(curve) <= LONGEST_UNCLIPPED) return [curve]
  const xs = curve.map((point) => point.x)
  const ys = curve.map((point) => point.y)
  const sides: [number[], number][] = [
    [xs, box.left - margin + SAMPLE_X - BOX_PADDING],
    [xs, box.right + margin + SAMPLE_X + BOX_PADDING],
    [ys, box.top - margin + SAMPLE_Y - BOX_PADDING],
    [ys, box.bottom + margin + SAMPLE_Y + BOX_PADDING],
  ]
  const crossings = sides.flatMap(([controls, side]) => roots(cubicCoefficients(controls.map((at) => at - side))))
  return cutAt(curve, crossings)
}

function roughLength(curve: Curve): number {
  const steps = curve.slice(1).map((point, index) => minus(point, curve[index]))
  return steps.reduce((length, { x, y }) => length + Math.abs(x) + Math.abs(y), 0)
}

/** Cuts a curve into pieces that are simple enough for one curve to run beside each, `radius` away. */
export function cutForStroking(curve: Curve, radius: number): Curve[] {
  if (curve.length === 2) return [curve]
  // Along and across the first direction, so that the cuts do not depend on how the curve is turned.
  const heading = startDirection(curve)
  const dx = derivative(cubicCoefficients(curve.map((point) => dot(point, heading))))
  const dy = derivative(cubicCoefficients(curve.map((point) => cross(heading, point))))
  const turning = [dx[1] * dy[0] - dx[0] * dy[1], 2 * (dx[2] * dy[0] - dx[0] * dy[2]), dx[2] * dy[1] - dx[1] * dy[2]]
  return cutAt(curve, [...roots(dx), ...roots(dy), ...roots(turning), ...tightBends(dx, dy, turning, radius)])
}

/** Where the curve starts or stops bending more tightly than a circle of this radius. */
function tightBends(dx: number[], dy: number[], turning: number[], radius: number): number[] {
  const slack = (t: number): number =>
    Math.hypot(valueAt(dx, t), valueAt(dy, t)) ** 3 - radius * Math.abs(valueAt(turning, t))
  const [a, b, c] = [0, 1, 2].map((power) => ({ x: dx[power], y: dy[power] }))
  const speedChange = [2 * dot(a, a), 3 * dot(a, b), 2 * dot(a, c) + dot(b, b), dot(b, c)]
  return signChanges(slack, [0, ...roots(speedChange), 1])
}

function cutAt(curve: Curve, parameters: number[]): Curve[] {
  const pieces: Curve[] = []
  let rest = curve
  let done = 0
  for (const t of parameters.sort((a, b) => a - b)) {
    if (t < done + NEAR || t >= 1 - NEAR) continue
    const [before, after] = split(rest, (t - done) / (1 - done))
    pieces.push(before)
    rest = after
    done = t
  }
  return [...pieces, rest]
}
