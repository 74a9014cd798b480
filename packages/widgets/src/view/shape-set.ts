import type { LinkShape, TurtleShape } from '@bale/model'
import type { DrawingShapes } from '@bale/paint'
import type { Shapes } from '@bale/protocol'

const PLAIN_TURTLE: TurtleShape = {
  name: 'default',
  rotatable: false,
  editableColorIndex: 0,
  elements: [{ type: 'circle', x: 0, y: 0, diameter: 300, color: 0, filled: true, marked: true }],
}

const PLAIN_LINK: LinkShape = {
  name: 'default',
  curviness: 0,
  lines: [{ offset: 0, visible: true, dashes: [] }],
  indicator: PLAIN_TURTLE,
}

/** A name that the model lacks gives its default shape. */
export function shapeSet(shapes: Shapes): DrawingShapes {
  return { turtle: lookUp(shapes.turtles, PLAIN_TURTLE), link: lookUp(shapes.links, PLAIN_LINK) }
}

function lookUp<Shape extends { name: string }>(shapes: Shape[], lastResort: Shape): (name: string) => Shape {
  const byName = new Map(shapes.map((shape) => [shape.name.toLowerCase(), shape]))
  const fallback = byName.get('default') ?? lastResort
  return (name) => byName.get(name) ?? byName.get(name.toLowerCase()) ?? fallback
}
