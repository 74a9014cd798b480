import { formatDouble, requireInteger } from '../text/numbers.ts'
import type { Element } from '../xml/read.ts'
import { element, type Attributes, type Markup } from '../xml/write.ts'
import { hasValidEnds, isArrow, simplified } from './geometry.ts'
import type { ArrowFigure, Diagram, Figure, PlacedFigure, Point } from './types.ts'

// `size`, `fill` and `points` are Bale's own attributes, for what a .nlogo file holds and NetLogo 7 leaves out.

export function readDiagramXml(root: Element): Diagram {
  const figures = root.children.map(readFigure)
  figures.forEach((figure, index) => {
    if (isArrow(figure) && !hasValidEnds(figure, figures)) root.children[index].fail('does not join two figures')
  })
  return simplified({ dt: root.number('dt'), figures })
}

function readFigure(source: Element): Figure {
  const named = { name: source.optional('name') ?? '', expression: source.text }
  switch (source.name) {
    case 'stock':
      return { type: 'stock', ...readPlace(source), ...named, allowNegative: source.flag('allowNegative', true) }
    case 'converter':
      return { type: 'converter', ...readPlace(source), ...named }
    case 'reservoir':
      return { type: 'reservoir', ...readPlace(source) }
    case 'rate':
      return { type: 'rate', ...readArrow(source), ...named, twoWay: source.flag('bivalent', false) }
    case 'binding':
      return { type: 'binding', ...readArrow(source) }
    default:
      return source.fail('is no part of a system dynamics diagram')
  }
}

function readPlace(source: Element): Omit<PlacedFigure, 'type'> {
  const [size, fill] = [integersOf(source, 'size'), integersOf(source, 'fill')]
  return {
    x: source.integer('x'),
    y: source.integer('y'),
    ...(size.length === 2 && { size: [size[0], size[1]] }),
    ...(fill.length === 3 && { fill: [fill[0], fill[1], fill[2]] }),
  }
}

function readArrow(source: Element): Omit<ArrowFigure, 'type'> {
  const numbers = integersOf(source, 'points')
  const points: Point[] = []
  for (let index = 1; index < numbers.length; index += 2) points.push([numbers[index - 1], numbers[index]])
  return { from: source.integer('startFigure'), to: source.integer('endFigure'), ...(points.length > 0 && { points }) }
}

function integersOf(source: Element, attribute: string): number[] {
  const words = source.optional(attribute)?.match(/\S+/g) ?? []
  return words.map((word) => requireInteger(word, `Each part of a figure's ${attribute}`, source.line))
}

export function diagramToXml(diagram: Diagram): Markup {
  return element('systemDynamics', { dt: formatDouble(diagram.dt) }, diagram.figures.map(figureToXml))
}

function figureToXml(figure: Figure): Markup {
  const geometry: Attributes = isArrow(figure)
    ? { startFigure: figure.from, endFigure: figure.to, points: figure.points?.flat().join(' ') }
    : { x: figure.x, y: figure.y, size: figure.size?.join(' '), fill: figure.fill?.join(' ') }
  if (figure.type === 'reservoir' || figure.type === 'binding') return element(figure.type, geometry)
  const flags = {
    allowNegative: figure.type === 'stock' ? figure.allowNegative : null,
    bivalent: figure.type === 'rate' ? figure.twoWay : null,
  }
  return element(figure.type, { name: figure.name, ...flags, ...geometry }, figure.expression)
}
