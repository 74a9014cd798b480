import { reduceAngle, remainder } from './angle-reduction.ts'
import { fromHighWord, headOf, highWordOfMagnitude } from './bits.ts'

/** Just above π/4. Smaller angles need no reduction. */
const REDUCTION_LIMIT = fromHighWord(0x3fe921fc)

export function sin(x: number): number {
  const angle = Math.abs(x)
  if (angle < REDUCTION_LIMIT) return x === 0 ? x : smallSine(x)
  if (!Number.isFinite(x)) return NaN
  const sine = sineOfRemainder(reduceAngle(angle))
  return x < 0 ? -sine : sine
}

export function cos(x: number): number {
  const angle = Math.abs(x)
  if (angle < REDUCTION_LIMIT) return cosineSeries(x, 0)
  if (!Number.isFinite(x)) return NaN
  return sineOfRemainder(reduceAngle(angle) + 1)
}

export function tan(x: number): number {
  const angle = Math.abs(x)
  if (angle < REDUCTION_LIMIT) return x === 0 ? x : tangentSeries(x, 0, false)
  if (!Number.isFinite(x)) return NaN
  const isOddQuarter = (reduceAngle(angle) & 1) === 1
  const tangent = tangentSeries(remainder.head, remainder.tail, isOddQuarter)
  return x < 0 ? -tangent : tangent
}

function sineOfRemainder(quarters: number): number {
  const { head, tail } = remainder
  const value = quarters & 1 ? cosineSeries(head, tail) : sineSeries(head, tail)
  return quarters & 2 ? -value : value
}

/** 2^-27: below it, the second term of a series is lost in rounding. */
const NEGLIGIBLE = 7.450580596923828e-9

const S1 = -0.16666666666666632
const S2 = 0.00833333333332249
const S3 = -0.0001984126982985795
const S4 = 2.7557313707070068e-6
const S5 = -2.5050760253406863e-8
const S6 = 1.58969099521155e-10

function higherSineTerms(square: number): number {
  return S2 + square * (S3 + square * (S4 + square * (S5 + square * S6)))
}

function smallSine(x: number): number {
  const square = x * x
  return x + square * x * (S1 + square * higherSineTerms(square))
}

function sineSeries(x: number, tail: number): number {
  if (Math.abs(x) < NEGLIGIBLE) return x
  const square = x * x
  const cube = square * x
  return x - (square * (0.5 * tail - cube * higherSineTerms(square)) - tail - cube * S1)
}

const C1 = 0.0416666666666666
const C2 = -0.001388888888887411
const C3 = 2.480158728947673e-5
const C4 = -2.7557314351390663e-7
const C5 = 2.087572321298175e-9
const C6 = -1.1359647557788195e-11

function cosineSeries(x: number, tail: number): number {
  if (Math.abs(x) < NEGLIGIBLE) return 1
  const square = x * x
  const higherTerms = square * (C1 + square * (C2 + square * (C3 + square * (C4 + square * (C5 + square * C6)))))
  const offset = cosineOffset(highWordOfMagnitude(x))
  return 1 - offset - (0.5 * square - offset - (square * higherTerms - x * tail))
}

/** Taken from both 1 and x²/2, which it leaves exact, so that their difference loses less: about x/4 from 0.3 on. */
function cosineOffset(high: number): number {
  if (high < 0x3fd33333) return 0
  return high > 0x3fe90000 ? 0.28125 : fromHighWord(high - 0x200000)
}

const T0 = 0.3333333333333341
const T1 = 0.13333333333320124
const T2 = 0.05396825397622605
const T3 = 0.021869488294859542
const T4 = 0.0088632398235993
const T5 = 0.0035920791075913124
const T6 = 0.0014562094543252903
const T7 = 0.0005880412408202641
const T8 = 0.0002464631348184699
const T9 = 7.817944429395571e-5
const T10 = 7.140724913826082e-5
const T11 = -1.8558637485527546e-5
const T12 = 2.590730518636337e-5

const QUARTER_PI = 0.7853981633974483
const QUARTER_PI_TAIL = 3.061616997868383e-17
/** About 0.6744. Above it the series converges too slowly, and the angle is measured back from π/4. */
const REFLECTION_LIMIT = fromHighWord(0x3fe59428)

/** tan(x + tail), or -1 over it when `inverted`. */
function tangentSeries(x: number, tail: number, inverted: boolean): number {
  if (Math.abs(x) < NEGLIGIBLE / 2) return inverted ? negativeReciprocal(x, tail) : x
  if (Math.abs(x) < REFLECTION_LIMIT) {
    const excess = tangentExcess(x, tail)
    return inverted ? negativeReciprocal(x, excess) : x + excess
  }
  const sign = x < 0 ? -1 : 1
  const reflected = QUARTER_PI - sign * x + (QUARTER_PI_TAIL - sign * tail)
  const excess = tangentExcess(reflected, 0)
  const tangent = reflected + excess
  const unit = inverted ? -1 : 1
  return sign * (unit - 2 * (reflected - ((tangent * tangent) / (tangent + unit) - excess)))
}

/** tan(x + tail) - x. */
function tangentExcess(x: number, tail: number): number {
  const square = x * x
  const cube = square * x
  const fourth = square * square
  const odd = T1 + fourth * (T3 + fourth * (T5 + fourth * (T7 + fourth * (T9 + fourth * T11))))
  const even = square * (T2 + fourth * (T4 + fourth * (T6 + fourth * (T8 + fourth * (T10 + fourth * T12)))))
  return tail + square * (cube * (odd + even) + tail) + T0 * cube
}

/** -1 / (x + tail), with one step of refinement. */
function negativeReciprocal(x: number, tail: number): number {
  const sum = x + tail
  const sumHead = headOf(sum)
  const sumTail = tail - (sumHead - x)
  const estimate = -1 / sum
  const estimateHead = headOf(estimate)
  return estimateHead + estimate * (1 + estimateHead * sumHead + estimateHead * sumTail)
}
