import { type Point, cross, minus } from './path.ts'
import type { SpanSink } from './spans.ts'

/** Java2D truncates, so it scales by just under 256 to give a whole pixel 255. */
const FULL_COVERAGE = 255.9999

/** By how much each pixel's covered area exceeds that of the pixel before. All zero between rows. */
let changes = new Float32Array(0)
/** The part of `changes` that the current row has touched. */
let first = 0
let last = 0

/** A side that is not level. Crossing it from left to right changes the coverage by `sign`. */
interface Side {
  top: Point
  bottom: Point
  slope: number
  sign: number
}

/**
 * Fills a convex polygon, less a convex hole. A pixel's coverage is the area of it that is inside, which is how
 * Java2D paints rectangles and lines with square ends.
 */
export function fillExact(sink: SpanSink, corners: Point[], hole: Point[] = []): void {
  const { clip } = sink
  const width = clip.right - clip.left
  if (changes.length < width + 2) changes = new Float32Array(width + 2)
  const sides = [...sidesOf(corners, 1), ...sidesOf(hole, -1)]
  const heights = corners.map((corner) => corner.y)
  const bottom = Math.min(Math.max(...heights), clip.bottom)
  for (let y = Math.max(Math.floor(Math.min(...heights)), clip.top); y < bottom; y++) {
    first = width
    last = -1
    for (const side of sides) addRowOf(side, y, clip.left, width)
    flush(sink, y)
  }
}

/** The left sides from the top down, and then the right. In another order, the sums would round differently. */
function sidesOf(corners: Point[], signOfLeft: number): Side[] {
  if (corners.length === 0) return []
  const isClockwise = cross(minus(corners[1], corners[0]), minus(corners[2], corners[1])) > 0
  const sides: Side[] = []
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length]
    if (from.y === to.y) return
    const goesUp = to.y < from.y
    const [top, bottom] = goesUp ? [to, from] : [from, to]
    const slope = (to.x - from.x) / (to.y - from.y)
    sides.push({ top, bottom, slope, sign: goesUp === isClockwise ? signOfLeft : -signOfLeft })
  })
  return sides.sort((a, b) => (b.sign - a.sign) * signOfLeft || a.top.y - b.top.y)
}

function addRowOf({ top, bottom, slope, sign }: Side, y: number, left: number, width: number): void {
  const fromY = Math.max(y, top.y)
  const toY = Math.min(y + 1, bottom.y)
  if (!(fromY < toY)) return
  const fromX = top.x - left + (fromY - top.y) * slope
  const toX = top.x - left + (toY - top.y) * slope
  addSide(Math.min(fromX, toX), Math.max(fromX, toX), sign * (toY - fromY), width)
}

/** Adds the area to the right of a side that stays within the row, one pixel's piece at a time. */
function addSide(fromX: number, toX: number, rise: number, width: number): void {
  if (fromX >= width || toX <= 0 || fromX === toX) return addPiece(Math.min(Math.max(fromX, 0), width), rise)
  const risePerPixel = rise / (toX - fromX)
  if (fromX < 0) addPiece(0, -fromX * risePerPixel)
  if (toX > width) addPiece(width, (toX - width) * risePerPixel)
  const end = Math.min(toX, width)
  for (let x = Math.max(fromX, 0); x < end;) {
    const next = Math.min(Math.floor(x) + 1, end)
    addPiece((x + next) / 2, (next - x) * risePerPixel)
    x = next
  }
}

function addPiece(middleX: number, rise: number): void {
  const pixel = middleX | 0
  const uncovered = (middleX - pixel) * rise
  changes[pixel] += Math.fround(rise - uncovered)
  changes[pixel + 1] += Math.fround(uncovered)
  first = Math.min(first, pixel)
  last = Math.max(last, pixel + 1)
}

function flush(sink: SpanSink, y: number): void {
  const { left, right } = sink.clip
  let area = 0
  let start = left + first
  for (let x = first; x <= last; x++) {
    if (changes[x] === 0) continue
    const coverage = Math.min(255, area * FULL_COVERAGE) | 0
    if (coverage > 0 && start < right) sink.span(y, start, Math.min(left + x, right), coverage)
    area += changes[x]
    changes[x] = 0
    start = left + x
  }
}
