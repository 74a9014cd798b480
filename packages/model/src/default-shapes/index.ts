import type { LinkShape, TurtleShape } from '../shapes.ts'
import { OWN, line, turning } from './elements.ts'
import { living } from './living.ts'
import { symbols } from './symbols.ts'
import { things } from './things.ts'

function sortKey(shape: TurtleShape): string {
  return shape.name === 'default' ? '' : shape.name
}

/** The shapes of a model that brings none, under NetLogo's names and in the order that `shapes` reports. */
export const defaultTurtleShapes: TurtleShape[] = [...symbols, ...things, ...living].sort((a, b) =>
  sortKey(a) < sortKey(b) ? -1 : 1,
)

export const defaultLinkShapes: LinkShape[] = [
  {
    name: 'default',
    curviness: 0,
    lines: [
      { offset: -0.2, visible: false, dashes: [0, 1] },
      { offset: 0, visible: true, dashes: [1, 0] },
      { offset: 0.2, visible: false, dashes: [0, 1] },
    ],
    indicator: turning('link direction', [line(OWN, 150, 150, 104, 206), line(OWN, 150, 150, 196, 206)]),
  },
]
