import type { LinkShape, ShapeElement, TurtleShape } from '../shapes.ts'
import { formatDouble } from '../text/numbers.ts'
import { oneLine } from './sections.ts'

export function writeTurtleShape(shape: TurtleShape): string {
  const heading = [oneLine(shape.name), shape.rotatable, shape.editableColorIndex]
  return [...heading, ...shape.elements.map((part) => fieldsOf(part).join(' '))].join('\n')
}

function fieldsOf(part: ShapeElement): (string | number | boolean)[] {
  switch (part.type) {
    case 'polygon':
      return ['Polygon', part.color, part.filled, part.marked, ...part.points.flat()]
    case 'circle':
      return ['Circle', part.color, part.filled, part.marked, part.x, part.y, part.diameter]
    case 'rectangle':
      return ['Rectangle', part.color, part.filled, part.marked, part.x1, part.y1, part.x2, part.y2]
    case 'line':
      return ['Line', part.color, part.marked, part.x1, part.y1, part.x2, part.y2]
  }
}

export function writeLinkShape(shape: LinkShape): string {
  const lines = shape.lines.map((line) =>
    [formatDouble(line.offset), line.visible ? 1 : 0, ...line.dashes.map(formatDouble)].join(' '),
  )
  // A blank line here would end the shape.
  const indicator = { ...shape.indicator, name: shape.indicator.name.trim() || 'link direction' }
  return [oneLine(shape.name), formatDouble(shape.curviness), ...lines, writeTurtleShape(indicator)].join('\n')
}
