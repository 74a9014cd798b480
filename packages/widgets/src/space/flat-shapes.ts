import type { ShapeElement, TurtleShape } from '@bale/model'
import { type BufferGeometry, ExtrudeGeometry, Shape, ShapeGeometry, Vector2 } from 'three'
import { part } from './parts.ts'

const GRID_SIZE = 300
const CIRCLE_SIDES = 16
const THICKNESS = 0.08
/** Each element stands this far out from those beneath it. */
const LAYER = 0.004
const LINE_WIDTH = 0.03

/** A shape that rotates is a top view, and is given thickness. Any other is a side view, and stays a sheet. */
export function flatParts({ elements, rotatable }: TurtleShape): BufferGeometry[] {
  return elements.flatMap((element, layer) =>
    areasOf(element).map((corners) => {
      const outline = new Shape(corners)
      const depth = THICKNESS + 2 * layer * LAYER
      const geometry = rotatable
        ? new ExtrudeGeometry(outline, { depth, bevelEnabled: false }).translate(0, 0, -depth / 2)
        : new ShapeGeometry(outline).translate(0, 0, layer * LAYER)
      return part(geometry, element.marked ? undefined : element.color)
    }),
  )
}

function areasOf(element: ShapeElement): Vector2[][] {
  const corners = cornersOf(element)
    .map(([x, y]) => new Vector2(x / GRID_SIZE - 0.5, 0.5 - y / GRID_SIZE))
    .filter((corner, index, all) => index === 0 || !corner.equals(all[index - 1]))
  if (corners.length < 2) return []
  if (element.type === 'line') return [strip(corners[0], corners[1])]
  if (element.filled) return new Set(corners.map(({ x, y }) => `${x} ${y}`)).size > 2 ? [corners] : []
  const sides = corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]])
  return sides.filter(([from, to]) => !from.equals(to)).map(([from, to]) => strip(from, to))
}

function cornersOf(element: ShapeElement): [x: number, y: number][] {
  if (element.type === 'polygon') return element.points
  if (element.type === 'circle') {
    const radius = element.diameter / 2
    return Array.from({ length: CIRCLE_SIDES }, (_, side) => {
      const angle = (2 * Math.PI * side) / CIRCLE_SIDES
      return [element.x + radius * (1 + Math.cos(angle)), element.y + radius * (1 + Math.sin(angle))]
    })
  }
  const { x1, y1, x2, y2 } = element
  const xs = element.type === 'line' ? [x1, x2] : [x1, x2, x2, x1]
  return xs.map((x, index) => [x, index < xs.length / 2 ? y1 : y2])
}

function strip(from: Vector2, to: Vector2): Vector2[] {
  const aside = new Vector2(from.y - to.y, to.x - from.x).setLength(LINE_WIDTH / 2)
  return [from.clone().add(aside), to.clone().add(aside), to.clone().sub(aside), from.clone().sub(aside)]
}
