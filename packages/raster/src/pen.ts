import type { Bitmap } from '@bale/paint'
import { aliased, antialiased } from './figures.ts'
import type { Stroke } from './outline.ts'
import { toMiddle, toNearMiddle } from './snap.ts'
import { type Box, Brush, Eraser, type SpanSink } from './spans.ts'

/** Lines that go no further than this along either axis, and are no wider, are remembered. In pixels. */
const REACH = 63
const SIDE = 2 * REACH + 1
const MOST_REMEMBERED_BYTES = 8_000_000
/** About what a line costs besides its spans. */
const BYTES_PER_LINE = 200
const NUMBERS_PER_SPAN = 4

/**
 * Draws lines as NetLogo's pens do. The ends snap to whole pixels, so a line looks the same wherever it starts, and
 * the spans of a short one are worked out only once.
 */
export class Pen {
  private readonly brush: Brush
  private readonly eraser: Eraser
  private readonly spansByWidth = new Map<number, Map<number, Int16Array>>()
  private rememberedBytes = 0

  constructor(bitmap: Bitmap) {
    this.brush = new Brush(bitmap)
    this.eraser = new Eraser(bitmap)
  }

  /** The colour is 0xRRGGBBAA. */
  draw(x1: number, y1: number, x2: number, y2: number, width: number, rgba: number): void {
    this.brush.dip(rgba)
    const snap = width <= 1 ? toNearMiddle : toMiddle
    const x = Math.floor(snap(x1))
    const y = Math.floor(snap(y1))
    const dx = Math.floor(snap(x2)) - x
    const dy = Math.floor(snap(y2)) - y
    if (Math.max(Math.abs(dx), Math.abs(dy), width) <= REACH) this.paint(this.spansOf(dx, dy, width), x, y)
    else antialiased.line(this.brush, { x: x1, y: y1 }, { x: x2, y: y2 }, strokeOf(width))
  }

  erase(x1: number, y1: number, x2: number, y2: number, width: number): void {
    aliased.line(this.eraser, { x: x1, y: y1 }, { x: x2, y: y2 }, strokeOf(width))
  }

  private spansOf(dx: number, dy: number, width: number): Int16Array {
    const key = dy * SIDE + dx
    const known = this.spansByWidth.get(width)?.get(key)
    if (known) return known

    const recorder = new SpanRecorder()
    antialiased.line(recorder, { x: 0.5, y: 0.5 }, { x: dx + 0.5, y: dy + 0.5 }, strokeOf(width))
    const spans = Int16Array.from(recorder.numbers)
    if (this.rememberedBytes > MOST_REMEMBERED_BYTES) {
      this.spansByWidth.clear()
      this.rememberedBytes = 0
    }
    this.rememberedBytes += spans.byteLength + BYTES_PER_LINE
    const ofThisWidth = this.spansByWidth.get(width) ?? new Map<number, Int16Array>()
    this.spansByWidth.set(width, ofThisWidth.set(key, spans))
    return spans
  }

  private paint(spans: Int16Array, x: number, y: number): void {
    const { right, bottom } = this.brush.clip
    for (let at = 0; at < spans.length; at += NUMBERS_PER_SPAN) {
      const row = y + spans[at]
      if (row < 0 || row >= bottom) continue
      this.brush.span(row, Math.max(x + spans[at + 1], 0), Math.min(x + spans[at + 2], right), spans[at + 3])
    }
  }
}

function strokeOf(width: number): Stroke {
  return width <= 1 ? { width: 1, cap: 'square' } : { width: Math.fround(width), cap: 'round' }
}

class SpanRecorder implements SpanSink {
  readonly clip: Box = { left: -SIDE, top: -SIDE, right: SIDE, bottom: SIDE }
  readonly numbers: number[] = []

  span(y: number, left: number, right: number, coverage: number): void {
    this.numbers.push(y, left, right, coverage)
  }
}
