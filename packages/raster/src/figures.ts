// Java2D has a way of its own for each kind of figure, and another again without antialiasing.
import { cutAtBox } from './cut.ts'
import { fillExact } from './exact-fill.ts'
import { flatten, flattenCoarsely } from './flatten.ts'
import { traceHairline } from './hairline.ts'
import { leftOf, startDirection } from './offset.ts'
import { type Stroke, outline } from './outline.ts'
import { type Contour, type Point, minus, plus, polygon } from './path.ts'
import { ALIASED, ANTIALIASED, fillSampled } from './sampled-fill.ts'
import { type Snap, snapContour, snapPoint, toMiddle, toNearMiddle, toQuarter } from './snap.ts'
import type { SpanSink } from './spans.ts'

/** A rectangle that may be turned: a corner and the two corners next to it. */
export type Rectangle = [corner: Point, across: Point, down: Point]

/** Finds the pixels of each kind of figure. Fills are even-odd. */
export interface Figures {
  fill(sink: SpanSink, contour: Contour): void
  stroke(sink: SpanSink, contours: Contour[], stroke: Stroke): void
  line(sink: SpanSink, from: Point, to: Point, stroke: Stroke): void
  fillRectangle(sink: SpanSink, rectangle: Rectangle): void
  strokeRectangle(sink: SpanSink, rectangle: Rectangle, width: number): void
}

export const antialiased: Figures = {
  fill(sink, contour) {
    const curves = contour.curves.flatMap((curve) => cutAtBox(curve, sink.clip, 0))
    fillSampled(sink, [flatten(curves)], 'evenodd', ANTIALIASED)
  },
  stroke(sink, contours, stroke) {
    const loops = contours.flatMap((contour) => outline(snapContour(contour, toMiddle), stroke, sink.clip))
    fillSampled(sink, loops.map(flatten), 'nonzero', ANTIALIASED)
  },
  line(sink, from, to, stroke) {
    if (stroke.cap === 'round') antialiased.stroke(sink, [{ curves: [[from, to]], closed: false }], stroke)
    else fillExact(sink, squareLine(snapPoint(from, toNearMiddle), snapPoint(to, toNearMiddle), stroke.width))
  },
  fillRectangle(sink, rectangle) {
    fillExact(sink, cornersOf(rectangle))
  },
  strokeRectangle(sink, rectangle, width) {
    fillExact(sink, ...frame(rectangle, width))
  },
}

export const aliased: Figures = {
  fill(sink, contour) {
    fillSampled(sink, [flatten(contour.curves).map(toCornerSamples)], 'evenodd', ALIASED)
  },
  stroke(sink, contours, stroke) {
    if (stroke.width <= 1) {
      for (const { curves } of contours) traceHairline(sink, flatten(curves).map(toCornerSamples))
    } else {
      const loops = contours.flatMap((contour) => outline(snapContour(contour, toQuarter), stroke, sink.clip))
      fillSampled(sink, loops.map(flattenCoarsely), 'nonzero', ALIASED)
    }
  },
  line(sink, from, to, stroke) {
    if (stroke.width <= 1) traceHairline(sink, [from, to])
    else aliased.stroke(sink, [{ curves: [[from, to]], closed: false }], stroke)
  },
  fillRectangle(sink, rectangle) {
    fillSampled(sink, [cornersOf(snapRectangle(rectangle, toQuarter))], 'nonzero', ALIASED)
  },
  strokeRectangle(sink, rectangle, width) {
    aliased.stroke(sink, [polygon(cornersOf(rectangle))], { width, cap: 'square' })
  },
}

/** Makes sampling at the middle of each pixel act as sampling at its top left corner. */
function toCornerSamples({ x, y }: Point): Point {
  return { x: x + 0.5, y: y + 0.5 }
}

function cornersOf([corner, across, down]: Rectangle): Point[] {
  return [corner, across, plus(across, minus(down, corner)), down]
}

function snapRectangle([corner, across, down]: Rectangle, snap: Snap): Rectangle {
  return [snapPoint(corner, snap), snapPoint(across, snap), snapPoint(down, snap)]
}

function squareLine(from: Point, to: Point, width: number): Point[] {
  const direction = startDirection([from, to])
  const left = leftOf(direction, width / 2)
  const start = plus(from, direction, -width / 2)
  const end = plus(to, direction, width / 2)
  return [plus(start, left), plus(end, left), minus(end, left), minus(start, left)]
}

/** The outer and inner edge of a rectangle's stroke. Snapping may skew it. */
function frame(rectangle: Rectangle, width: number): [outer: Point[], inner: Point[]] {
  const [corner, across, down] = snapRectangle(rectangle, toNearMiddle)
  const isFlat = [across, down].some(({ x, y }) => x === corner.x && y === corner.y)
  if (isFlat) return [squareLine(corner, plus(across, minus(down, corner)), width), []]
  const rightwards = startDirection([corner, across])
  const downwards = startDirection([corner, down])
  const grown = (by: number): Point[] =>
    cornersOf([
      plus(plus(corner, rightwards, -by), downwards, -by),
      plus(plus(across, rightwards, by), downwards, -by),
      plus(plus(down, rightwards, -by), downwards, by),
    ])
  const isHollow = [across, down].every(({ x, y }) => Math.hypot(x - corner.x, y - corner.y) > width)
  return [grown(width / 2), isHollow ? grown(-width / 2) : []]
}
