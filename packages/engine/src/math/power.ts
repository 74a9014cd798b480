import {
  EXPONENT_BIAS,
  HIGH_FRACTION_MASK,
  SMALLEST_NORMAL,
  fromHighWord,
  headOf,
  highWord,
  highWordOfMagnitude,
  powerOfTwo,
  scaleByPowerOfTwo,
  withHighWord,
} from './bits.ts'
import { exponentialCorrection } from './exponential.ts'

/** The last base-2 logarithm taken, as the unrounded sum of a head and a tail. Shared, so that none allocates. */
const logarithm = { of: NaN, head: 0.5, tail: 0.5 }

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base
  if (exponent === 0) return 1
  if (exponent === 1) return base
  if (exponent === -1) return 1 / base
  if (Number.isNaN(base) || Number.isNaN(exponent)) return NaN

  const size = Math.abs(base)
  if (!Number.isFinite(exponent)) return size === 1 ? NaN : limit(size, exponent)
  if (base > 0 || Object.is(base, 0)) return powerOfPositive(base, exponent)
  if (!Number.isInteger(exponent) && size !== 0 && size !== Infinity) return NaN
  const power = powerOfPositive(size, exponent)
  return Math.abs(exponent % 2) === 1 ? -power : power
}

/** Where a power ends up when it leaves the range of doubles. */
function limit(base: number, exponent: number): number {
  return base > 1 === exponent > 0 ? Infinity : 0
}

/** Just above 2^31. From here on, only a base within about 2^-20 of 1 has a finite power other than 0. */
const HUGE_EXPONENT = fromHighWord(0x41e00001)
const JUST_BELOW_ONE = fromHighWord(0x3fefffff)
const JUST_ABOVE_ONE = fromHighWord(0x3ff00001)

function powerOfPositive(base: number, exponent: number): number {
  if (exponent === 0.5) return Math.sqrt(base)
  if (base === 1) return 1
  if (base === 0 || base === Infinity) return limit(base, exponent)

  if (Math.abs(exponent) < HUGE_EXPONENT) takeLogarithm(base)
  else if (base >= JUST_BELOW_ONE && base < JUST_ABOVE_ONE) takeLogarithmNearOne(base)
  else return limit(base, exponent)

  const exponentHead = headOf(exponent)
  const tail = (exponent - exponentHead) * logarithm.head + exponent * logarithm.tail
  return twoToThe(exponentHead * logarithm.head, tail)
}

const ONE_OVER_LN2 = 1.4426950408889634
const ONE_OVER_LN2_HEAD = 1.4426950216293335
const ONE_OVER_LN2_TAIL = 1.9259629911266175e-8

function takeLogarithmNearOne(x: number): void {
  logarithm.of = NaN
  const f = x - 1
  const shortfall = f * f * (0.5 - f * (1 / 3 - f * 0.25))
  const large = ONE_OVER_LN2_HEAD * f
  const small = f * ONE_OVER_LN2_TAIL - shortfall * ONE_OVER_LN2
  logarithm.head = headOf(large + small)
  logarithm.tail = small - (logarithm.head - large)
}

const L1 = 0.5999999999999946
const L2 = 0.4285714285785502
const L3 = 0.33333332981837743
const L4 = 0.272728123808534
const L5 = 0.23066074577556175
const L6 = 0.20697501780033842

// 2 / (3·ln 2)
const SERIES_SCALE = 0.9617966939259756
const SERIES_SCALE_HEAD = 0.9617967009544373
const SERIES_SCALE_TAIL = -7.028461650952758e-9

const LOG2_THREE_HALVES_HEAD = 0.5849624872207642
const LOG2_THREE_HALVES_TAIL = 1.350039202129749e-8

const HIGH_FRACTION_OF_ROOT_THREE_HALVES = 0x3988e
const HIGH_FRACTION_OF_ROOT_THREE = 0xbb67a

function takeLogarithm(x: number): void {
  // Models raise one base, such as e, to many powers.
  if (x === logarithm.of) return
  logarithm.of = x
  // x = 2^doublings · m, with m near a centre of 1 or 3/2
  const isSubnormal = x < SMALLEST_NORMAL
  const normal = isSubnormal ? x * powerOfTwo(53) : x
  const high = highWord(normal)
  const fraction = high & HIGH_FRACTION_MASK
  const halved = fraction >= HIGH_FRACTION_OF_ROOT_THREE ? 1 : 0
  const doublings = (high >> 20) - EXPONENT_BIAS + halved - (isSubnormal ? 53 : 0)
  const highOfM = fraction | ((EXPONENT_BIAS - halved) << 20)
  const m = withHighWord(normal, highOfM)
  const nearOne = halved === 1 || fraction <= HIGH_FRACTION_OF_ROOT_THREE_HALVES
  const centre = nearOne ? 1 : 1.5

  // s = (m - centre) / (m + centre)
  const reciprocal = 1 / (m + centre)
  const s = (m - centre) * reciprocal
  const sHead = headOf(s)
  const sumHead = fromHighWord(((highOfM >> 1) | 0x20000000) + (nearOne ? 0x80000 : 0xc0000))
  const sumTail = m - (sumHead - centre)
  const sTail = reciprocal * (m - centre - sHead * sumHead - sHead * sumTail)

  // factor = 3 + s² + higher terms
  const square = s * s
  const polynomial = L1 + square * (L2 + square * (L3 + square * (L4 + square * (L5 + square * L6))))
  const higherTerms = square * square * polynomial + sTail * (sHead + s)
  const factorHead = headOf(3 + sHead * sHead + higherTerms)
  const factorTail = higherTerms - (factorHead - 3 - sHead * sHead)

  // log2(m / centre) = SERIES_SCALE · s · factor
  const large = sHead * factorHead
  const small = sTail * factorHead + factorTail * s
  const seriesHead = headOf(large + small)
  const seriesTail = small - (seriesHead - large)
  const head = SERIES_SCALE_HEAD * seriesHead
  const tail = SERIES_SCALE_TAIL * seriesHead + seriesTail * SERIES_SCALE + (nearOne ? 0 : LOG2_THREE_HALVES_TAIL)

  const centreHead = nearOne ? 0 : LOG2_THREE_HALVES_HEAD
  logarithm.head = headOf(head + tail + centreHead + doublings)
  logarithm.tail = tail - (logarithm.head - doublings - centreHead - head)
}

const LN2 = 0.6931471805599453
const LN2_HEAD = 0.6931471824645996
const LN2_TAIL = -1.904654299957768e-9

/** How far below 1024 a power of two may lie and still round to infinity. */
const OVERFLOW_MARGIN = 8.008566259537294e-17
const HIGH_WORD_OF_HALF = 0x3fe00000

function twoToThe(head: number, tail: number): number {
  const sum = tail + head
  if (sum > 1024 || (sum === 1024 && tail + OVERFLOW_MARGIN > sum - head)) return Infinity
  if (sum < -1075 || (sum === -1075 && tail <= sum - head)) return 0

  // 2^sum = 2^doublings · e^rest
  const doublings = highWordOfMagnitude(sum) > HIGH_WORD_OF_HALF ? (sum + (sum < 0 ? -0.5 : 0.5)) | 0 : 0
  const fractionHead = headOf(tail + (head - doublings))
  const large = fractionHead * LN2_HEAD
  const small = (tail - (fractionHead - (head - doublings))) * LN2 + fractionHead * LN2_TAIL
  const rest = large + small
  const restTail = small - (rest - large)

  const correction = exponentialCorrection(rest)
  const shortfall = (rest * correction) / (correction - 2) - (restTail + rest * restTail)
  return scaleByPowerOfTwo(1 - (shortfall - rest), doublings)
}
