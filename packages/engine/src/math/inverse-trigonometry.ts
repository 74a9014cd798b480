import { fromHighWord, headOf, highWordOfMagnitude } from './bits.ts'

const PI = 3.141592653589793
const PI_TAIL = 1.2246467991473532e-16
const HALF_PI = PI / 2
const HALF_PI_TAIL = PI_TAIL / 2
const QUARTER_PI = PI / 4

const P0 = 0.16666666666666666
const P1 = -0.3255658186224009
const P2 = 0.20121253213486293
const P3 = -0.04005553450067941
const P4 = 0.0007915349942898145
const P5 = 3.479331075960212e-5
const Q1 = -2.403394911734414
const Q2 = 2.0209457602335057
const Q3 = -0.6882839716054533
const Q4 = 0.07703815055590194

/** asin(x) / x - 1, from x², for |x| up to 1/2. */
function arcsineRatio(square: number): number {
  const numerator = square * (P0 + square * (P1 + square * (P2 + square * (P3 + square * (P4 + square * P5)))))
  const denominator = 1 + square * (Q1 + square * (Q2 + square * (Q3 + square * Q4)))
  return numerator / denominator
}

/** What the head of a square root lacks of the true root. */
function rootTail(square: number, root: number, rootHead: number): number {
  return (square - rootHead * rootHead) / (root + rootHead)
}

/** About 0.975. */
const NEARLY_ONE = fromHighWord(0x3fef3333)

export function asin(x: number): number {
  const size = Math.abs(x)
  if (size < 0.5) return x + x * arcsineRatio(x * x)

  // asin(x) = π/2 - 2·asin(√((1 - x) / 2))
  const square = (1 - size) * 0.5
  const root = Math.sqrt(square)
  const ratio = arcsineRatio(square)
  let angle: number
  if (size >= NEARLY_ONE) {
    angle = HALF_PI - (2 * (root + root * ratio) - HALF_PI_TAIL)
  } else {
    const rootHead = headOf(root)
    const smallPart = 2 * root * ratio - (HALF_PI_TAIL - 2 * rootTail(square, root, rootHead))
    angle = QUARTER_PI - (smallPart - (QUARTER_PI - 2 * rootHead))
  }
  return x > 0 ? angle : -angle
}

export function acos(x: number): number {
  if (x === 1) return 0
  const size = Math.abs(x)
  if (size < 0.5) return HALF_PI - (x - (HALF_PI_TAIL - x * arcsineRatio(x * x)))

  const square = (1 - size) * 0.5
  const root = Math.sqrt(square)
  const excess = arcsineRatio(square) * root
  if (x < 0) return PI - 2 * (root + (excess - HALF_PI_TAIL))
  const rootHead = headOf(root)
  return 2 * (rootHead + (excess + rootTail(square, root, rootHead)))
}

const A0 = 0.3333333333333293
const A1 = -0.19999999999876483
const A2 = 0.14285714272503466
const A3 = -0.11111110405462356
const A4 = 0.09090887133436507
const A5 = -0.0769187620504483
const A6 = 0.06661073137387531
const A7 = -0.058335701337905735
const A8 = 0.049768779946159324
const A9 = -0.036531572744216916
const A10 = 0.016285820115365782

/** x - atan(x), for |x| up to 7/16. */
function arctangentShortfall(x: number): number {
  const square = x * x
  const fourth = square * square
  const even = square * (A0 + fourth * (A2 + fourth * (A4 + fourth * (A6 + fourth * (A8 + fourth * A10)))))
  const odd = fourth * (A1 + fourth * (A3 + fourth * (A5 + fourth * (A7 + fourth * A9))))
  return x * (even + odd)
}

/** A known angle, given as head and tail, plus atan(offset). */
function arctangentFrom(head: number, tail: number, offset: number): number {
  return head - (arctangentShortfall(offset) - tail - offset)
}

/** For x ≥ 0. Measures from the nearest of the angles whose tangents are 0, 1/2, 1, 3/2 and infinity. */
function arctangent(x: number): number {
  if (x < 0.4375) return x - arctangentShortfall(x)
  if (x < 0.6875) return arctangentFrom(0.4636476090008061, 2.2698777452961687e-17, (2 * x - 1) / (2 + x))
  if (x < 1.1875) return arctangentFrom(QUARTER_PI, PI_TAIL / 4, (x - 1) / (x + 1))
  if (x < 2.4375) return arctangentFrom(0.982793723247329, 1.3903311031230998e-17, (x - 1.5) / (1 + 1.5 * x))
  return arctangentFrom(HALF_PI, HALF_PI_TAIL, -1 / x)
}

export function atan2(y: number, x: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN
  const angle = upperHalfAngle(Math.abs(y), x)
  return hasMinusSign(y) ? -angle : angle
}

function hasMinusSign(x: number): boolean {
  return x < 0 || Object.is(x, -0)
}

function upperHalfAngle(y: number, x: number): number {
  if (y === 0) return hasMinusSign(x) ? PI : 0
  if (x === 0) return HALF_PI
  if (!Number.isFinite(x)) {
    if (y === Infinity) return x > 0 ? QUARTER_PI : 3 * QUARTER_PI
    return x > 0 ? 0 : PI
  }
  if (y === Infinity) return HALF_PI

  const exponentGap = (highWordOfMagnitude(y) - highWordOfMagnitude(x)) >> 20
  const angle = exponentGap > 60 ? HALF_PI + HALF_PI_TAIL : arctangent(Math.abs(y / x))
  return x > 0 ? angle : PI - (angle - PI_TAIL)
}
