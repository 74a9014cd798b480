/** Moving, sizing and lining up boxes. All lengths are the model file's pixels. */
import type { Box } from '@bale/model'
import { bottom, enclosing, near, right, type Size } from '@bale/widgets/boxes'

export const GRID = 5
/** The space left around a new widget. */
export const GAP = 10
/** An edge this close to another widget's is drawn to it. */
const PULL = 4

export interface Point {
  x: number
  y: number
}

/** For each axis, -1 for the left or top edge, 1 for the right or bottom one, and 0 for neither. */
export type Handle = Point

/** The lines that edges were drawn to, if any. */
export type Guides = Partial<Point>

const LENGTHS = { x: 'width', y: 'height' } as const

/** The boxes keep their places relative to each other, and stop at the top and left of the interface. */
export function moved<Item extends Box>(items: readonly Item[], by: Point): Item[] {
  const whole = enclosing(items)
  const [dx, dy] = (['x', 'y'] as const).map((axis) => Math.max(by[axis], Math.min(0, -whole[axis])))
  return items.map((item) => ({ ...item, x: item.x + dx, y: item.y + dy }))
}

export function resized(box: Box, handle: Handle, by: Point, least: Size): Box {
  const result = { x: box.x, y: box.y, width: box.width, height: box.height }
  for (const axis of ['x', 'y'] as const) {
    if (handle[axis] === 0) continue
    const length = LENGTHS[axis]
    const end = box[axis] + box[length]
    const wanted = Math.max(least[length], box[length] + handle[axis] * by[axis])
    result[length] = handle[axis] < 0 ? Math.min(wanted, end) : wanted
    if (handle[axis] < 0) result[axis] = end - result[length]
  }
  return result
}

/** Corrects a drag so that an edge meets one of `others`, or failing that the grid. Without a handle all edges move. */
export function snapped(box: Box, by: Point, others: readonly Box[], handle?: Handle): { by: Point; guides: Guides } {
  const result = { by: { ...by }, guides: {} as Guides }
  for (const axis of ['x', 'y'] as const) {
    if (by[axis] === 0 || handle?.[axis] === 0) continue
    const edgesOf = (each: Box): number[] => [each[axis], each[axis] + each[LENGTHS[axis]]]
    const [start, end] = edgesOf(box).map((edge) => edge + by[axis])
    const edges = handle ? [handle[axis] < 0 ? start : end] : [start, end]
    const nearest = edges
      .flatMap((edge) => others.flatMap(edgesOf).map((line) => ({ line, shift: line - edge })))
      .filter(({ shift }) => Math.abs(shift) <= PULL)
      .sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))
      .at(0)
    result.by[axis] += nearest ? nearest.shift : Math.round(edges[0] / GRID) * GRID - edges[0]
    result.guides[axis] = nearest?.line
  }
  return result
}

/** `share` is 0 for the left or top edges, 0.5 for the middles, and 1 for the right or bottom edges. */
export function aligned(boxes: readonly Box[], axis: 'x' | 'y', share: number): Box[] {
  const whole = enclosing(boxes)
  const length = LENGTHS[axis]
  return boxes.map((box) => ({ ...box, [axis]: Math.round(whole[axis] + (whole[length] - box[length]) * share) }))
}

/** Makes the gaps equal between the first box and the last. */
export function spacedEvenly(boxes: readonly Box[], axis: 'x' | 'y'): Box[] {
  const length = LENGTHS[axis]
  const whole = enclosing(boxes)
  const gap = (whole[length] - boxes.reduce((sum, box) => sum + box[length], 0)) / (boxes.length - 1)
  const starts = new Map<Box, number>()
  let next = whole[axis]
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    starts.set(box, Math.round(next))
    next += box[length] + gap
  }
  return boxes.map((box) => ({ ...box, [axis]: starts.get(box) }))
}

export function madeAlike(boxes: readonly Box[], length: 'width' | 'height'): Box[] {
  const largest = Math.max(...boxes.map((box) => box[length]))
  return boxes.map((box) => ({ ...box, [length]: largest }))
}

/** The highest place where a box of this size covers nothing, and makes the interface no wider than `width`. */
export function freePlace(size: Size, taken: readonly Box[], width: number): Point {
  const candidates = (ends: number[]): number[] =>
    [...new Set([0, ...ends].map((end) => Math.ceil((end + GAP) / GRID) * GRID))].sort((a, b) => a - b)
  const columns = candidates(taken.map(right)).filter((x) => x === GAP || x + size.width <= width)
  const places = candidates(taken.map(bottom)).flatMap((y) => columns.map((x) => ({ x, y })))
  // The last row is below everything.
  return places.find((place) => !taken.some((box) => near(box, { ...size, ...place }, GRID)))!
}

export function boxBetween(a: Point, b: Point): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) }
}
