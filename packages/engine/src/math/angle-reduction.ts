import { decompose, highWordOfMagnitude, powerOfTwo } from './bits.ts'

/** What the last reduction left over, as the unrounded sum of a head and a tail. Shared, so that none allocates. */
export const remainder = { head: 0.5, tail: 0.5 }

const TWO_OVER_PI = 0.6366197723675814

// π/2 in three slices of 33 bits, whose multiples are exact. Each REST is all that follows its slice.
const SLICE_1 = 1.5707963267341256
const REST_1 = 6.077100506506192e-11
const SLICE_2 = 6.077100506303966e-11
const REST_2 = 2.0222662487959506e-21
const SLICE_3 = 2.0222662487111665e-21
const REST_3 = 8.4784276603689e-32

const HIGH_WORD_OF_HALF_PI = 0x3ff921fb
const HIGH_WORD_OF_THREE_QUARTERS_PI = 0x4002d97c
/** 2^19 · π/2: beyond it, multiples of a slice are no longer exact. */
const HIGH_WORD_OF_MEDIUM_LIMIT = 0x413921fb

/** Takes whole quarter turns off a finite angle above π/4. Returns how many, and leaves the rest in `remainder`. */
export function reduceAngle(angle: number): number {
  const high = highWordOfMagnitude(angle)
  if (high < HIGH_WORD_OF_THREE_QUARTERS_PI) return reduceByOneQuarter(angle, high)
  if (high <= HIGH_WORD_OF_MEDIUM_LIMIT) return reduceMedium(angle, high)
  return reduceHuge(angle)
}

function reduceByOneQuarter(angle: number, high: number): number {
  const cancels = high === HIGH_WORD_OF_HALF_PI
  const rough = cancels ? angle - SLICE_1 - SLICE_2 : angle - SLICE_1
  setRemainder(rough, cancels ? REST_2 : REST_1)
  return 1
}

function reduceMedium(angle: number, high: number): number {
  const quarters = (angle * TWO_OVER_PI + 0.5) | 0
  let rough = angle - quarters * SLICE_1
  let correction = quarters * REST_1

  // The nearer the angle is to a multiple of π/2, the more slices it takes to keep 53 bits.
  if (cancelledBits(high, rough - correction) > 16) {
    const second = quarters * SLICE_2
    correction = quarters * REST_2 - (rough - (rough - second) - second)
    rough -= second
    if (cancelledBits(high, rough - correction) > 49) {
      const third = quarters * SLICE_3
      correction = quarters * REST_3 - (rough - (rough - third) - third)
      rough -= third
    }
  }
  setRemainder(rough, correction)
  return quarters
}

function cancelledBits(highWordOfAngle: number, rest: number): number {
  return (highWordOfAngle >> 20) - (highWordOfMagnitude(rest) >> 20)
}

function setRemainder(rough: number, correction: number): void {
  const head = rough - correction
  remainder.head = head
  remainder.tail = rough - head - correction
}

const DIGIT_BITS = 24
const GUARD_DIGITS = 4

/** The fraction 2/π in base 2^24. */
const TWO_OVER_PI_DIGITS = [
  0xa2f983, 0x6e4e44, 0x1529fc, 0x2757d1, 0xf534dd, 0xc0db62, 0x95993c, 0x439041, 0xfe5163, 0xabdebb, 0xc561b7,
  0x246e3a, 0x424dd2, 0xe00649, 0x2eea09, 0xd1921c, 0xfe1deb, 0x1cb129, 0xa73ee8, 0x8235f5, 0x2ebb44, 0x84e99c,
  0x7026b4, 0x5f7e41, 0x3991d6, 0x398353, 0x39f49c, 0x845f8b, 0xbdf928, 0x3b1ff8, 0x97ffde, 0x05980f, 0xef2f11,
  0x8b5a0a, 0x6d1f6d, 0x367ecf, 0x27cb09, 0xb74f46, 0x3f669e, 0x5fea2d, 0x7527ba, 0xc7ebe5, 0xf17b3d, 0x0739f7,
  0x8a5292, 0xea6bfb, 0x5fb11f, 0x8d5d08, 0x560330, 0x46fc7b, 0x6babf0, 0xcfbc20, 0x9af436, 0x1da9e3, 0x91615e,
  0xe61b08, 0x659985, 0x5f14a0, 0x68408d, 0xffd880, 0x4d7327, 0x310606, 0x1556ca, 0x73a8c9, 0x60e27b, 0xc08c6b,
]

/** π/2 in pieces of 24 bits. */
const HALF_PI_PIECES = [
  1.570796251296997, 7.549789415861596e-8, 5.390302529957765e-15, 3.282003415807913e-22, 1.270655753080676e-29,
]

/** Payne and Hanek's method: multiply by just those digits of 2/π that decide the fraction of a quarter turn. */
function reduceHuge(angle: number): number {
  const { significand, exponent } = decompose(angle)
  const angleDigits = toDigits(significand << 19n)
  const leadingExponent = exponent + 29
  const skipped = Math.max(0, Math.trunc((leadingExponent - 3) / DIGIT_BITS))

  let columns = GUARD_DIGITS
  for (;;) {
    const fractionBits = DIGIT_BITS * (skipped + 1 + columns) - leadingExponent
    const product = truncatedProduct(angleDigits, skipped, columns)
    const signedFraction = BigInt.asIntN(fractionBits, product)
    const digits = toDigits(signedFraction < 0n ? -signedFraction : signedFraction)
    if (digits.length > GUARD_DIGITS) {
      const weight = powerOfTwo(DIGIT_BITS * (digits.length - 1) - fractionBits)
      multiplyByHalfPi(digits, signedFraction < 0n ? -weight : weight)
      return Number(((product - signedFraction) >> BigInt(fractionBits)) & 3n)
    }
    columns += GUARD_DIGITS + 1 - digits.length
  }
}

/** Most significant first. */
function toDigits(value: bigint): number[] {
  const digits: number[] = []
  for (let rest = value; rest > 0n; rest >>= BigInt(DIGIT_BITS)) {
    digits.unshift(Number(BigInt.asUintN(DIGIT_BITS, rest)))
  }
  return digits
}

function truncatedProduct(angleDigits: number[], firstColumn: number, furtherColumns: number): bigint {
  let product = 0n
  for (let column = firstColumn; column <= firstColumn + furtherColumns; column++) {
    const sum = angleDigits.reduce(
      (total, digit, place) => total + digit * (TWO_OVER_PI_DIGITS[column - place] ?? 0),
      0,
    )
    product = (product << BigInt(DIGIT_BITS)) + BigInt(sum)
  }
  return product
}

function multiplyByHalfPi(digits: number[], leadingWeight: number): void {
  const parts = digits.map((digit, place) => digit * leadingWeight * powerOfTwo(-DIGIT_BITS * place))
  const terms = parts.map((_, column) =>
    HALF_PI_PIECES.reduce((sum, piece, place) => sum + piece * (parts[column - place] ?? 0), 0),
  )
  const head = terms.reduceRight((sum, term) => sum + term)
  remainder.head = head
  remainder.tail = terms.reduce((sum, term) => sum + term, -head)
}
