import {
  EXPONENT_BIAS,
  HIGH_FRACTION_MASK,
  SMALLEST_NORMAL,
  highWord,
  highWordOfMagnitude,
  powerOfTwo,
  scaleByPowerOfTwo,
  withHighWord,
} from './bits.ts'

// The head is short enough for its multiples by any exponent to be exact.
const LN2_HEAD = 0.6931471803691238
const LN2_TAIL = 1.9082149292705877e-10
const ONE_OVER_LN2 = 1.4426950408889634

const HIGH_WORD_OF_HALF_LN2 = 0x3fd62e42
const HIGH_WORD_OF_THREE_HALVES_LN2 = 0x3ff0a2b2
const HIGH_WORD_OF_NEGLIGIBLE = 0x3e300000

const E1 = 0.16666666666666602
const E2 = -0.0027777777777015593
const E3 = 6.613756321437934e-5
const E4 = -1.6533902205465252e-6
const E5 = 4.1381367970572385e-8

/** The c for which e^x = 1 + x + x·c / (2 - c), for |x| up to ln(2) / 2. */
export function exponentialCorrection(x: number): number {
  const square = x * x
  return x - square * (E1 + square * (E2 + square * (E3 + square * (E4 + square * E5))))
}

export function exp(x: number): number {
  if (Number.isNaN(x)) return NaN
  if (x > 709.782712893384) return Infinity
  if (x < -745.1332191019411) return 0

  const high = highWordOfMagnitude(x)
  if (high < HIGH_WORD_OF_NEGLIGIBLE) return 1 + x
  if (high <= HIGH_WORD_OF_HALF_LN2) {
    const correction = exponentialCorrection(x)
    return 1 - ((x * correction) / (correction - 2) - x)
  }

  // e^x = 2^doublings · e^rest
  const sign = x < 0 ? -1 : 1
  const doublings = high < HIGH_WORD_OF_THREE_HALVES_LN2 ? sign : (ONE_OVER_LN2 * x + sign * 0.5) | 0
  const head = x - doublings * LN2_HEAD
  const tail = doublings * LN2_TAIL
  const rest = head - tail
  const correction = exponentialCorrection(rest)
  return scaleByPowerOfTwo(1 - (tail - (rest * correction) / (2 - correction) - head), doublings)
}

const L1 = 0.6666666666666735
const L2 = 0.3999999999940942
const L3 = 0.2857142874366239
const L4 = 0.22222198432149784
const L5 = 0.1818357216161805
const L6 = 0.15313837699209373
const L7 = 0.14798198605116586

const HIGH_FRACTION_OF_ROOT_TWO = 0x6a09c

/** The natural logarithm. */
export function log(x: number): number {
  if (x >= SMALLEST_NORMAL) return x === Infinity ? x : logOfNormal(x, 0)
  if (x > 0) return logOfNormal(x * powerOfTwo(54), -54)
  return x === 0 ? -Infinity : NaN
}

/** ln(x · 2^extraDoublings). */
function logOfNormal(x: number, extraDoublings: number): number {
  // x = 2^doublings · (1 + f), with 1 + f between √2/2 and √2
  const high = highWord(x)
  const fraction = high & HIGH_FRACTION_MASK
  const halved = fraction >= HIGH_FRACTION_OF_ROOT_TWO ? 1 : 0
  const doublings = extraDoublings + (high >> 20) - EXPONENT_BIAS + halved
  const f = withHighWord(x, fraction | ((EXPONENT_BIAS - halved) << 20)) - 1
  const head = doublings * LN2_HEAD
  const tail = doublings * LN2_TAIL

  const isNearPowerOfTwo = ((fraction + 2) & HIGH_FRACTION_MASK) < 3
  if (isNearPowerOfTwo) return head - (f * f * (0.5 - (1 / 3) * f) - tail - f)

  const s = f / (2 + f)
  const square = s * s
  const fourth = square * square
  const even = fourth * (L2 + fourth * (L4 + fourth * L6))
  const odd = square * (L1 + fourth * (L3 + fourth * (L5 + fourth * L7)))
  const series = odd + even

  const isNearRootTwo = fraction >= 0x6147a && fraction <= 0x6b851
  if (!isNearRootTwo) return head - (s * (f - series) - tail - f)
  const halfSquare = 0.5 * f * f
  return head - (halfSquare - (s * (halfSquare + series) + tail) - f)
}
