import type { LinkLine, LinkShape, ShapeElement, TurtleShape } from '../shapes.ts'
import { formatDouble } from '../text/numbers.ts'
import type { Element } from '../xml/read.ts'
import { element, type Markup } from '../xml/write.ts'

// Shape colours are RGBA in this format alone.
const rgbaToArgb = (rgba: number): number => (rgba << 24) | (rgba >>> 8)
const argbToRgba = (argb: number): number => (argb << 8) | (argb >>> 24)

export function readTurtleShape(source: Element): TurtleShape {
  return {
    name: source.string('name'),
    rotatable: source.flag('rotatable', true),
    editableColorIndex: source.integer('editableColorIndex', 0),
    elements: source.children.map(readElement),
  }
}

function readElement(source: Element): ShapeElement {
  const paint = { color: rgbaToArgb(source.integer('color')), marked: source.flag('marked', false) }
  const filled = source.flag('filled', false)
  switch (source.name) {
    case 'polygon': {
      const points = source.all('point').map((point): [number, number] => [point.number('x'), point.number('y')])
      return { type: 'polygon', ...paint, filled, points }
    }
    case 'circle': {
      const [x, y, diameter] = ['x', 'y', 'diameter'].map((attribute) => source.number(attribute))
      return { type: 'circle', ...paint, filled, x, y, diameter }
    }
    case 'rectangle':
      return { type: 'rectangle', ...paint, filled, ...readCorners(source) }
    case 'line':
      return { type: 'line', ...paint, ...readCorners(source) }
    default:
      return source.fail('is no part of a shape')
  }
}

function readCorners(source: Element): { x1: number; y1: number; x2: number; y2: number } {
  const [x1, y1, x2, y2] = ['startX', 'startY', 'endX', 'endY'].map((attribute) => source.number(attribute))
  return { x1, y1, x2, y2 }
}

export function readLinkShape(source: Element): LinkShape {
  const lines = source.child('lines')?.all('line') ?? []
  if (lines.length !== 3) source.fail('of a link must have three lines')
  return {
    name: source.string('name'),
    curviness: source.number('curviness', 0),
    lines: lines.map(readLinkLine),
    indicator: readTurtleShape(
      source.child('indicator')?.child('shape') ?? source.fail('of a link lacks its indicator'),
    ),
  }
}

function readLinkLine(source: Element): LinkLine {
  const dashes = source.all('dash').map((dash) => dash.number('value'))
  return { offset: source.number('x'), visible: source.flag('visible'), dashes }
}

export function turtleShapeToXml({ name, rotatable, editableColorIndex, elements }: TurtleShape): Markup {
  return element('shape', { name, rotatable, editableColorIndex }, elements.map(elementToXml))
}

function elementToXml(part: ShapeElement): Markup {
  const filled = part.type === 'line' ? null : part.filled
  const paint = { color: argbToRgba(part.color), filled, marked: part.marked }
  if (part.type === 'polygon') {
    const points = part.points.map(([x, y]) => element('point', { x, y }))
    return element('polygon', paint, points)
  }
  if (part.type === 'circle') return element('circle', { ...paint, x: part.x, y: part.y, diameter: part.diameter })
  return element(part.type, { ...paint, startX: part.x1, startY: part.y1, endX: part.x2, endY: part.y2 })
}

export function linkShapeToXml(shape: LinkShape): Markup {
  return element('shape', { name: shape.name, curviness: formatDouble(shape.curviness) }, [
    element('lines', {}, shape.lines.map(linkLineToXml)),
    element('indicator', {}, [turtleShapeToXml(shape.indicator)]),
  ])
}

function linkLineToXml(line: LinkLine): Markup {
  const dashes = line.dashes.map((length) => element('dash', { value: formatDouble(length) }))
  return element('line', { x: formatDouble(line.offset), visible: line.visible }, dashes)
}
