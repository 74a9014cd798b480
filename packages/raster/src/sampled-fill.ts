import type { Point } from './path.ts'
import type { SpanSink } from './spans.ts'

export type FillRule = 'evenodd' | 'nonzero'

/** How many points of a pixel are tested, each at the middle of its own cell. */
export interface Sampling {
  across: number
  down: number
}

export const ANTIALIASED: Sampling = { across: 256, down: 8 }
export const ALIASED: Sampling = { across: 1, down: 1 }

/** In cells. It crosses the sample rows from `top` up to `bottom`, the first at `x`. */
interface Edge {
  top: number
  bottom: number
  x: number
  slope: number
  winding: number
  /** The first cell to its right in the current sample row. */
  crossing: number
}

/** Fills polygons. A pixel's coverage is the share of its sample points that are inside. */
export function fillSampled(sink: SpanSink, polygons: Point[][], rule: FillRule, sampling: Sampling): void {
  const waiting = polygons.flatMap((corners) => edgesOf(corners, sink, sampling)).sort((a, b) => b.top - a.top)
  if (waiting.length === 0) return
  const row = new RowCoverage(sink, sampling)
  const insideMask = rule === 'evenodd' ? 1 : -1
  const active: Edge[] = []
  for (let sampleRow = waiting[waiting.length - 1].top; active.length + waiting.length > 0; sampleRow++) {
    while (waiting.at(-1)?.top === sampleRow) active.push(waiting.pop()!)
    advance(active, sampleRow)
    let winding = 0
    for (let index = 0; index < active.length - 1; index++) {
      winding += active[index].winding
      if (winding & insideMask) row.add(active[index].crossing, active[index + 1].crossing)
    }
    const isLast = active.length + waiting.length === 0
    if (isLast || (sampleRow + 1) % sampling.down === 0) row.flush(Math.floor(sampleRow / sampling.down))
  }
}

function edgesOf(corners: Point[], { clip }: SpanSink, { across, down }: Sampling): Edge[] {
  const edges: Edge[] = []
  let from = corners[corners.length - 1]
  for (const to of corners) {
    const upper = from.y < to.y ? from : to
    const lower = from.y < to.y ? to : from
    const upperY = upper.y * down - 0.5
    const lowerY = lower.y * down - 0.5
    const top = Math.max(Math.ceil(upperY), clip.top * down)
    const bottom = Math.min(Math.ceil(lowerY), clip.bottom * down)
    if (top < bottom) {
      const slope = ((lower.x - upper.x) * across) / (lowerY - upperY)
      const x = upper.x * across + (top - upperY) * slope
      edges.push({ top, bottom, x, slope, winding: upper === from ? 1 : -1, crossing: 0 })
    }
    from = to
  }
  return edges
}

/** Drops the edges that have ended, and puts the others in order. They are nearly in order already. */
function advance(active: Edge[], sampleRow: number): void {
  let count = 0
  for (const edge of active) {
    if (edge.bottom <= sampleRow) continue
    edge.crossing = Math.ceil(edge.x + (sampleRow - edge.top) * edge.slope - 0.5)
    let place = count++
    for (; place > 0 && active[place - 1].crossing > edge.crossing; place--) active[place] = active[place - 1]
    active[place] = edge
  }
  if (count < active.length) active.length = count
}

/** By how many samples each pixel's count exceeds that of the pixel before. All zero between rows. */
let changes = new Int32Array(0)

/** Counts the covered samples in one row of pixels. */
class RowCoverage {
  private first: number
  private last = -1

  constructor(
    private readonly sink: SpanSink,
    private readonly sampling: Sampling,
  ) {
    this.first = sink.clip.right - sink.clip.left
    if (changes.length < this.first + 2) changes = new Int32Array(this.first + 2)
  }

  add(fromCell: number, toCell: number): void {
    const { left, right } = this.sink.clip
    const { across } = this.sampling
    const from = Math.max(fromCell - left * across, 0)
    const to = Math.min(toCell, right * across) - left * across
    if (!(from < to)) return
    const firstPixel = (from / across) | 0
    const lastPixel = (to / across) | 0
    const missedInFirst = from - firstPixel * across
    const coveredInLast = to - lastPixel * across
    changes[firstPixel] += across - missedInFirst
    changes[firstPixel + 1] += missedInFirst
    changes[lastPixel] -= across - coveredInLast
    changes[lastPixel + 1] -= coveredInLast
    this.first = Math.min(this.first, firstPixel)
    this.last = Math.max(this.last, lastPixel + 1)
  }

  flush(y: number): void {
    const { left, right } = this.sink.clip
    const samples = this.sampling.across * this.sampling.down
    let count = 0
    let start = this.first
    for (let x = this.first; x <= this.last; x++) {
      if (changes[x] === 0) continue
      const coverage = Math.floor((count * 255) / samples + 0.25)
      if (coverage > 0) this.sink.span(y, left + start, left + x, coverage)
      count += changes[x]
      changes[x] = 0
      start = x
    }
    this.first = right - left
    this.last = -1
  }
}
