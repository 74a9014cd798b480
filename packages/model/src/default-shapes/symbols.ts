import type { ShapeElement, TurtleShape } from '../shapes.ts'
import {
  BLACK,
  OWN,
  band,
  block,
  disc,
  ellipse,
  headings,
  line,
  pair,
  polygon,
  symmetric,
  toward,
  turning,
  upright,
} from './elements.ts'

function face(mood: string, mouth: ShapeElement): TurtleShape {
  return upright(`face ${mood}`, [disc(OWN, 150, 150, 144), ...pair(BLACK, ellipse(198, 112, 20, 28)), mouth])
}

const fullDisc = disc(OWN, 150, 150, 150)
const square = block(OWN, 28, 28, 272, 272)
const triangle = polygon(OWN, symmetric('150,22 290,262'))
const pentagonCorners = headings(5).map((heading) => toward(heading, 144, [150, 160]))
const starCorners = headings(10).map((heading, index) => toward(heading, index % 2 === 0 ? 154 : 64, [150, 162]))

export const symbols: TurtleShape[] = [
  turning('default', [polygon(OWN, symmetric('150,8 256,262 150,208'))]),
  turning('arrow', [polygon(OWN, symmetric('150,2 278,144 192,132 192,296'))]),
  upright('circle', [fullDisc]),
  upright('circle 2', [fullDisc, disc(BLACK, 150, 150, 116)]),
  // In three dimensions it is a cylinder; from above, a disc.
  upright('cylinder', [fullDisc]),
  upright('dot', [disc(OWN, 150, 150, 62)]),
  face('happy', polygon(BLACK, band([150, 150], 72, 98, 112, 248))),
  face('neutral', block(BLACK, 84, 196, 216, 222)),
  face('sad', polygon(BLACK, band([150, 278], 72, 98, -50, 50))),
  turning('line', [line(OWN, 150, 300, 150, 0)]),
  turning('line half', [line(OWN, 150, 150, 150, 0)]),
  upright('pentagon', [polygon(OWN, pentagonCorners)]),
  upright('square', [square]),
  upright('square 2', [square, block(BLACK, 62, 62, 238, 238)]),
  upright('star', [polygon(OWN, starCorners)]),
  upright(
    'target',
    [148, 120, 92, 64, 36].map((radius, ring) => disc(ring % 2 === 0 ? OWN : BLACK, 150, 150, radius)),
  ),
  upright('triangle', [triangle]),
  upright('triangle 2', [triangle, polygon(BLACK, symmetric('150,88 232,229'))]),
  upright('x', pair(OWN, '22,66 66,22 278,234 234,278')),
]
