import type { TurtleShape } from '../shapes.ts'
import {
  BLACK,
  BROWN,
  CHARCOAL,
  GREEN,
  OWN,
  PINK,
  SILVER,
  WHITE,
  YELLOW,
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

const animals: TurtleShape[] = [
  turning('bug', [
    ...pair(OWN, '158,54 178,14 206,2 209,10 185,21 167,58'),
    ...pair(OWN, '170,116 222,96 240,62 250,67 230,106 174,129'),
    ...pair(OWN, '176,140 236,144 270,170 263,179 231,156 176,153'),
    ...pair(OWN, '176,160 236,204 252,262 241,265 225,211 169,171'),
    disc(OWN, 150, 74, 33),
    disc(OWN, 150, 134, 38),
    polygon(OWN, ellipse(150, 224, 54, 70)),
  ]),
  turning('butterfly', [
    ...pair(OWN, '156,128 188,74 236,40 278,34 294,56 286,104 260,142 220,156 156,156'),
    ...pair(OWN, '156,162 222,164 256,188 264,226 246,260 212,268 180,244 156,196'),
    ...pair(WHITE, ellipse(244, 90, 19, 19)),
    ...pair(WHITE, ellipse(218, 216, 13, 13)),
    polygon(CHARCOAL, ellipse(150, 164, 14, 72)),
    disc(CHARCOAL, 150, 88, 17),
    line(OWN, 156, 74, 180, 24),
    line(OWN, 144, 74, 120, 24),
  ]),
  upright('cow', [
    polygon(OWN, '32,98 16,116 6,176 18,180 26,124 34,116'),
    polygon(OWN, '28,104 46,84 196,84 228,74 246,130 220,168 212,254 186,254 180,192 82,192 62,212 60,254 34,254'),
    polygon(PINK, '84,190 122,190 116,212 92,212'),
    polygon(WHITE, '66,84 122,84 130,110 108,134 76,124'),
    polygon(WHITE, '140,150 164,130 190,142 186,174 150,180'),
    polygon(SILVER, '232,72 226,40 248,66'),
    polygon(OWN, '200,62 230,68 264,62 292,116 262,146 224,118 220,86'),
    polygon(PINK, '256,124 286,104 297,124 290,142 266,148'),
    disc(BLACK, 254, 92, 7),
    block(CHARCOAL, 34, 244, 60, 258),
    block(CHARCOAL, 186, 244, 212, 258),
  ]),
  upright('fish', [
    polygon(OWN, '108,104 122,54 168,62 204,96'),
    polygon(OWN, '130,200 132,242 182,206'),
    polygon(OWN, '6,84 44,100 84,150 44,200 6,216 26,150'),
    polygon(OWN, '62,150 100,108 148,86 196,86 244,104 280,134 296,152 276,176 240,200 194,214 146,212 100,192'),
    polygon(WHITE, band([268, 150], 66, 73, 232, 308)),
    disc(WHITE, 244, 136, 16),
    disc(BLACK, 247, 136, 9),
  ]),
  upright('person', [
    disc(OWN, 150, 44, 40),
    polygon(OWN, symmetric('188,92 208,106 242,182 218,194 190,138 188,192 206,296 168,296 150,214')),
  ]),
  upright('sheep', [
    ...[62, 96, 160, 194].map((x) => block(SILVER, x, 190, x + 17, 266)),
    disc(OWN, 22, 122, 17),
    polygon(OWN, ellipse(132, 146, 88, 58)),
    ...ellipse(132, 146, 76, 44)
      .filter((_, index) => index % 3 === 0)
      .map(([x, y]) => disc(OWN, x, y, 36)),
    polygon(CHARCOAL, '196,106 224,84 258,80 278,98 296,140 286,158 262,158 234,134 226,110'),
    disc(OWN, 242, 78, 22),
    disc(WHITE, 263, 113, 7),
  ]),
  turning('turtle', [
    polygon(GREEN, ellipse(150, 42, 27, 38)),
    ...pair(GREEN, '196,88 240,68 274,84 292,126 254,106 216,126'),
    ...pair(GREEN, '208,204 244,228 252,272 216,262 188,234'),
    polygon(GREEN, symmetric('162,250 150,294')),
    polygon(OWN, ellipse(150, 164, 82, 98)),
    ...headings(6).flatMap((heading) => {
      const corner = toward(heading, 42, [150, 164])
      return [
        line(CHARCOAL, ...corner, ...toward(heading + 60, 42, [150, 164])),
        line(CHARCOAL, ...corner, ...toward(heading, heading % 180 === 0 ? 96 : 84, [150, 164])),
      ]
    }),
  ]),
  upright('wolf', [
    polygon(OWN, '66,122 36,132 12,168 2,214 30,198 52,164 66,152'),
    polygon(
      OWN,
      '54,132 76,112 140,116 190,100 216,76 218,36 240,64 254,42 260,76 270,92 298,104 292,122 256,132 232,164 214,186 212,246 226,258 192,258 182,192 146,186 112,172 96,200 76,220 80,246 94,258 60,258 50,212 60,184',
    ),
    polygon(WHITE, '256,132 232,164 214,186 216,150 236,124 288,116 286,124'),
    disc(YELLOW, 251, 92, 6),
    disc(CHARCOAL, 293, 107, 7),
  ]),
]

const plants: TurtleShape[] = [
  upright('flower', [
    block(GREEN, 142, 150, 158, 298),
    ...pair(GREEN, '154,276 176,232 210,214 240,214 226,248 194,270'),
    ...headings(7).map((heading) => disc(OWN, ...toward(heading, 62, [150, 102]), 33)),
    disc(OWN, 150, 102, 50),
    disc(YELLOW, 150, 102, 31),
  ]),
  upright('leaf', [
    polygon(
      OWN,
      '282,16 280,92 262,162 226,216 176,246 120,252 76,236 34,288 18,274 62,224 48,178 58,124 92,76 144,44 210,26',
    ),
    line(CHARCOAL, 70, 230, 236, 62),
    line(CHARCOAL, 116, 184, 112, 112),
    line(CHARCOAL, 116, 184, 188, 190),
    line(CHARCOAL, 168, 131, 168, 76),
    line(CHARCOAL, 168, 131, 224, 133),
  ]),
  upright('plant', [
    block(OWN, 141, 80, 159, 298),
    polygon(OWN, symmetric('150,2 172,34 176,66 150,108')),
    ...pair(OWN, '154,168 170,116 204,86 246,78 234,122 202,152'),
    ...pair(OWN, '154,262 176,204 218,172 272,166 254,216 212,248'),
  ]),
  upright('tree', [
    polygon(BROWN, symmetric('168,170 170,268 188,296')),
    disc(OWN, 150, 76, 70),
    disc(OWN, 84, 128, 60),
    disc(OWN, 216, 128, 60),
    disc(OWN, 116, 164, 50),
    disc(OWN, 184, 164, 50),
  ]),
]

export const living: TurtleShape[] = [...animals, ...plants]
