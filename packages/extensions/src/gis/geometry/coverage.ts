import type { Poll } from '../../common/poll.ts'
import { clipRing, sidesOf, type Depth } from './clip.ts'
import { isEmpty, type Envelope } from './envelope.ts'
import { polygonArea, type Part, type Shape } from './shape.ts'

/**
 * Gives the area that polygons take of each unit square that they enter. A square is known by its lower left corner,
 * and `bounds` has whole numbers. Halving the bounds again and again keeps the cost near one step for each square.
 */
export function measureCoverage(
  shape: Shape,
  bounds: Envelope,
  poll: Poll,
  visit: (x: number, y: number, area: number) => void,
): void {
  function divide(polygons: readonly Part[], box: Envelope): void {
    if (polygons.length === 0) return
    const { minX, maxX, minY, maxY } = box
    poll(20 * polygons[0][0].length)
    if (maxX - minX > Math.max(1, maxY - minY)) {
      const middle = (minX + maxX) >> 1
      divide(
        clipped(polygons, (x) => middle - x),
        { ...box, maxX: middle },
      )
      divide(
        clipped(polygons, (x) => x - middle),
        { ...box, minX: middle },
      )
    } else if (maxY - minY > 1) {
      const middle = (minY + maxY) >> 1
      divide(
        clipped(polygons, (_, y) => middle - y),
        { ...box, maxY: middle },
      )
      divide(
        clipped(polygons, (_, y) => y - middle),
        { ...box, minY: middle },
      )
    } else {
      const area = polygons.reduce((sum, polygon) => sum + polygonArea(polygon), 0)
      if (area > 0) visit(minX, minY, area)
    }
  }

  if (isEmpty(shape.envelope)) return
  const box = {
    minX: Math.max(bounds.minX, Math.floor(shape.envelope.minX)),
    maxX: Math.min(bounds.maxX, Math.ceil(shape.envelope.maxX)),
    minY: Math.max(bounds.minY, Math.floor(shape.envelope.minY)),
    maxY: Math.min(bounds.maxY, Math.ceil(shape.envelope.maxY)),
  }
  if (box.minX < box.maxX && box.minY < box.maxY) divide(sidesOf(box).reduce(clipped, shape.parts), box)
}

function clipped(polygons: readonly Part[], depth: Depth): readonly Part[] {
  return polygons.map((polygon) => polygon.map((ring) => clipRing(ring, depth))).filter(([outer]) => outer.length > 0)
}
