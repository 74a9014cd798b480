import type { ShapeElement } from '@bale/model'
import { useState, type KeyboardEvent } from 'react'
import { arrowMove, onBoard, pointOf, type BoardTool } from './board.tsx'
import { BOARD_SIZE, elementThrough, isSamePoint, type Brush, type Point } from './geometry.ts'

interface DrawOptions {
  elements: ShapeElement[]
  brush: Brush
  step: number
  onDraw: (element: ShapeElement) => void
}

const KEYS = 'Or move with the arrow keys, and place points with Enter.'
const HINTS: Record<Brush['type'], string> = {
  line: `Drag from one end to the other. ${KEYS}`,
  circle: `Drag from the center to the rim. ${KEYS}`,
  rectangle: `Drag from one corner to the opposite one. ${KEYS}`,
  polygon: `Click each corner, and the last one twice. ${KEYS}`,
}
/** A click this near a polygon's first or last corner ends it. */
const REACH = 4

/** Draws new elements, a point at a time. */
export function useDrawTool({ elements, brush, step, onDraw }: DrawOptions): BoardTool & { cancel: () => void } {
  const [points, setPoints] = useState<Point[]>([])
  const [cursor, setCursor] = useState<Point>([BOARD_SIZE / 2, BOARD_SIZE / 2])
  const isPolygon = brush.type === 'polygon'

  function finish(all: Point[]): void {
    setPoints([])
    onDraw(elementThrough(all, brush))
  }

  function place(point: Point): void {
    setCursor(point)
    if (points.length === 0) return setPoints([point])
    if (!isPolygon) return isSamePoint(point, points[0]) ? undefined : finish([points[0], point])
    const reach = Math.min(step, REACH)
    const isAtAnEnd = [points[0], points.at(-1)!].some(([x, y]) => Math.hypot(x - point[0], y - point[1]) < reach)
    if (!isAtAnEnd) setPoints([...points, point])
    else if (points.length >= 3) finish(points)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = arrowMove(event, step)
    if (move) setCursor(onBoard([cursor[0] + move[0], cursor[1] + move[1]]))
    else if (event.key === 'Enter' || event.key === ' ') place(cursor)
    else if (event.key === 'Escape' && points.length > 0) setPoints([])
    else return
    event.preventDefault()
  }

  // A polygon of two points has no area to fill yet.
  const unfinished =
    points.length > 0 ? [elementThrough([...points, cursor], { ...brush, filled: brush.filled && !isPolygon })] : []
  return {
    cancel: () => setPoints([]),
    elements: [...elements, ...unfinished],
    overlay: (
      <>
        {points.map(([x, y], index) => (
          <circle key={index} className="handle" cx={x} cy={y} r={2.5} />
        ))}
        <circle className="cursor" cx={cursor[0]} cy={cursor[1]} r={4} />
      </>
    ),
    hint: HINTS[brush.type],
    status: `At ${cursor.join(', ')}. Points placed: ${points.length}.`,
    handlers: {
      className: 'drawing',
      onKeyDown,
      onPointerDown(event) {
        event.currentTarget.setPointerCapture(event.pointerId)
        place(pointOf(event, step))
      },
      onPointerMove: (event) => setCursor(pointOf(event, step)),
      onPointerUp: (event) => !isPolygon && points.length > 0 && place(pointOf(event, step)),
    },
  }
}
