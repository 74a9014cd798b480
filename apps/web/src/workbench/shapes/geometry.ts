import type { ShapeElement } from '@bale/model'

export type Point = [x: number, y: number]

export const BOARD_SIZE = 300
export const GRID_STEP = 15

/** What decides how a new element looks. */
export type Brush = Pick<ShapeElement, 'type' | 'color' | 'marked'> & { filled: boolean }

export const TRANSFORMS = {
  rotateLeft: ([x, y]) => [y, BOARD_SIZE - x],
  rotateRight: ([x, y]) => [BOARD_SIZE - y, x],
  flipHorizontal: ([x, y]) => [BOARD_SIZE - x, y],
  flipVertical: ([x, y]) => [x, BOARD_SIZE - y],
} satisfies Record<string, (point: Point) => Point>

export function isSamePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

/** A line runs between two points, a rectangle has them as corners, and a circle as its centre and its rim. */
export function elementThrough(points: Point[], { type, filled, color, marked }: Brush): ShapeElement {
  const [[x1, y1], [x2, y2]] = [points[0], points.at(-1)!]
  switch (type) {
    case 'polygon':
      return { type, color, marked, filled, points }
    case 'line':
      return { type, color, marked, x1, y1, x2, y2 }
    case 'rectangle':
      return {
        type,
        color,
        marked,
        filled,
        x1: Math.min(x1, x2),
        y1: Math.min(y1, y2),
        x2: Math.max(x1, x2),
        y2: Math.max(y1, y2),
      }
    case 'circle': {
      const radius = Math.round(Math.hypot(x2 - x1, y2 - y1))
      return { type, color, marked, filled, x: x1 - radius, y: y1 - radius, diameter: 2 * radius }
    }
  }
}

/** `move` must keep lengths, and keep the axes upright. */
export function transformed(element: ShapeElement, move: (point: Point) => Point): ShapeElement {
  if (element.type !== 'circle') {
    const points = element.type === 'rectangle' ? handlesOf(element).slice(0, 3) : handlesOf(element)
    return elementThrough(points.map(move), { filled: false, ...element })
  }
  const { x, y, diameter } = element
  const [[x1, y1], [x2, y2]] = [move([x, y]), move([x + diameter, y + diameter])]
  return { ...element, x: Math.min(x1, x2), y: Math.min(y1, y2) }
}

export function shifted(element: ShapeElement, [dx, dy]: Point): ShapeElement {
  return transformed(element, ([x, y]) => [x + dx, y + dy])
}

/** The points by which an element is reshaped. A rectangle's go clockwise from the top left. */
export function handlesOf(element: ShapeElement): Point[] {
  if (element.type === 'polygon') return element.points
  if (element.type === 'circle') return [[element.x + element.diameter, element.y + Math.round(element.diameter / 2)]]
  const { x1, y1, x2, y2 } = element
  return element.type === 'line'
    ? [
        [x1, y1],
        [x2, y2],
      ]
    : [
        [x1, y1],
        [x2, y1],
        [x2, y2],
        [x1, y2],
      ]
}

export function withHandleAt(element: ShapeElement, handle: number, point: Point): ShapeElement {
  const brush = { filled: false, ...element }
  const handles = handlesOf(element)
  if (element.type === 'rectangle') return elementThrough([handles[(handle + 2) % 4], point], brush)
  if (element.type !== 'circle') return elementThrough(handles.with(handle, point), brush)
  const radius = Math.round(element.diameter / 2)
  return elementThrough([[element.x + radius, element.y + radius], point], brush)
}
