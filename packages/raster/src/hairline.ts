import type { Point } from './path.ts'
import type { SpanSink } from './spans.ts'

/** Joins the pixels that hold these points by lines one pixel thin. */
export function traceHairline(sink: SpanSink, points: Point[]): void {
  const pixels = points.map(({ x, y }) => ({ x: Math.floor(x), y: Math.floor(y) }))
  for (let index = 1; index < pixels.length; index++) traceLine(sink, pixels[index - 1], pixels[index])
}

function traceLine(sink: SpanSink, from: Point, to: Point): void {
  const { left, top, right, bottom } = sink.clip
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y))
  const advance = (distance: number, step: number): number =>
    Math.sign(distance) * Math.round((Math.abs(distance) * step) / Math.max(steps, 1))
  // A line may be very long, so it is walked along its longer axis only as far as that is in view.
  const isFlat = Math.abs(to.x - from.x) === steps
  const [start, end, low, high] = isFlat ? [from.x, to.x, left, right] : [from.y, to.y, top, bottom]
  for (let at = Math.max(Math.min(start, end), low); at <= Math.min(Math.max(start, end), high); at++) {
    const step = Math.abs(at - start)
    const x = from.x + advance(to.x - from.x, step)
    const y = from.y + advance(to.y - from.y, step)
    if (x >= left && x < right && y >= top && y < bottom) sink.span(y, x, x + 1, 255)
  }
}
