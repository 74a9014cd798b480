import type { ShapeElement, TurtleShape } from '../shapes.ts'
import {
  BLACK,
  CHARCOAL,
  GLASS,
  OWN,
  SILVER,
  YELLOW,
  block,
  disc,
  headings,
  pair,
  polygon,
  symmetric,
  toward,
  turning,
  upright,
} from './elements.ts'

function tyre(x: number, y: number): ShapeElement[] {
  return [disc(CHARCOAL, x, y, 36), disc(SILVER, x, y, 17)]
}

function spoke(heading: number): ShapeElement {
  return polygon(
    OWN,
    [-4, 4, 176, 184].map((offset) => toward(heading + offset, 128)),
  )
}

export const things: TurtleShape[] = [
  turning('airplane', [
    polygon(OWN, symmetric('150,4 162,14 170,44 170,104 294,176 294,202 170,168 164,238 210,270 210,292 150,278')),
    polygon(GLASS, symmetric('150,34 161,42 162,58 150,52')),
  ]),
  upright('box', [polygon(OWN, symmetric('150,14 272,76 150,138')), ...pair(OWN, '155,147 278,85 278,226 155,290')]),
  upright('car', [
    polygon(OWN, '4,204 4,156 18,138 44,132 76,78 94,70 172,70 190,78 228,132 282,144 296,162 296,204 286,214 14,214'),
    polygon(GLASS, '66,132 92,88 126,88 126,132'),
    polygon(GLASS, '140,132 140,88 176,88 206,132'),
    block(YELLOW, 276, 160, 296, 176),
    ...tyre(72, 210),
    ...tyre(226, 210),
  ]),
  upright('flag', [
    block(OWN, 48, 20, 66, 296),
    disc(OWN, 57, 18, 15),
    polygon(OWN, '72,42 108,30 144,32 180,48 218,54 272,42 272,160 218,172 180,166 144,150 108,148 72,160'),
  ]),
  upright('house', [
    block(OWN, 204, 40, 234, 110),
    polygon(OWN, symmetric('150,14 292,144 252,144 252,284')),
    block(CHARCOAL, 80, 184, 136, 284),
    block(GLASS, 166, 176, 222, 230),
    disc(GLASS, 150, 104, 20),
  ]),
  upright('truck', [
    block(OWN, 4, 56, 186, 182),
    polygon(OWN, '4,190 194,190 194,90 252,90 278,144 296,154 296,218 4,218'),
    polygon(GLASS, '210,106 243,106 261,144 210,144'),
    block(YELLOW, 280, 166, 296, 182),
    ...tyre(66, 220),
    ...tyre(238, 220),
  ]),
  upright('wheel', [
    disc(OWN, 150, 150, 146),
    disc(BLACK, 150, 150, 116),
    ...headings(8).slice(0, 4).map(spoke),
    disc(OWN, 150, 150, 34),
    disc(BLACK, 150, 150, 12),
  ]),
]
