import { SMALLEST_NORMAL, decompose, headOf } from './bits.ts'

/** The number d.ddd · 10^exponent. */
export interface Decimal {
  digits: string
  exponent: number
}

const TWO_TO_53 = 9007199254740992
const TWO_TO_63 = TWO_TO_53 * 1024

/** The digits that Java 17 prints for a positive, finite x. They read back as x, but are not always the shortest. */
export function javaDigits(x: number): Decimal {
  if (x >= TWO_TO_53) return x < TWO_TO_63 ? roundedInteger(x) : generateDigits(x)
  const isOrdinary = x >= SMALLEST_NORMAL && (x >= 0.001 || headOf(x) !== x)
  return isOrdinary ? shortestDigits(x) : generateDigits(x)
}

function shortestDigits(x: number): Decimal {
  const [mantissa, exponent] = x.toExponential().split('e')
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) }
}

function toDecimal(integer: bigint, scale: number): Decimal {
  const text = String(integer)
  return { digits: text.replace(/0+$/, ''), exponent: text.length - 1 + scale }
}

/** The exact integer, less those last digits that lie below a quarter of the gap between doubles. */
function roundedInteger(x: number): Decimal {
  const quarterGap = (1 << decompose(x).exponent) >> 2
  const dropped = String(quarterGap).length - 1
  const unit = 10n ** BigInt(dropped)
  return toDecimal((BigInt(x) + unit / 2n) / unit, dropped)
}

/** x is rest / unit · 10^exponent, and anything within margin / unit · 10^exponent of it reads back as x. */
interface Fraction {
  rest: bigint
  unit: bigint
  margin: bigint
  exponent: number
}

function toFraction(x: number): Fraction {
  const { significand, exponent: binaryExponent } = decompose(x)
  const { exponent } = shortestDigits(x)

  // Java takes the narrower gap below a power of two for the gap above it too.
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n
  const marginBits = isPowerOfTwo ? 2 : 1
  const twos = binaryExponent - marginBits - exponent
  const margin = timesPowers(-exponent, twos)
  return { rest: (significand << BigInt(marginBits)) * margin, unit: timesPowers(exponent, -twos), margin, exponent }
}

/** 5^fives · 2^twos, leaving out a factor whose exponent is negative. */
function timesPowers(fives: number, twos: number): bigint {
  return (5n ** BigInt(Math.max(0, fives))) << BigInt(Math.max(0, twos))
}

const LONG_LIMIT = 1n << 63n

/** Steele and White's method: emit digits until what is left of x is within the margin of either next decimal. */
function generateDigits(x: number): Decimal {
  const fraction = toFraction(x)
  const { unit, exponent } = fraction
  let { rest, margin } = fraction
  const fitsLong = x >= TWO_TO_63 && unit * 10n < LONG_LIMIT
  let digits = 0n
  for (let count = 1; ; count++) {
    digits = digits * 10n + rest / unit
    rest %= unit
    const reach = rest + margin
    const mayRoundDown = rest < margin
    // Where the terms fit in 64 bits, Java leaves out the end of the margin, and misses a sum that overflows.
    const mayRoundUp = fitsLong && margin * 10n < LONG_LIMIT ? reach > unit && reach * 10n < LONG_LIMIT : reach >= unit
    if (count > 1 && (mayRoundDown || mayRoundUp)) {
      const isNearerUp = rest * 2n > unit || (rest * 2n === unit && digits % 2n === 1n)
      const roundsUp = mayRoundUp && (!mayRoundDown || isNearerUp)
      return toDecimal(roundsUp ? digits + 1n : digits, exponent - count + 1)
    }
    rest *= 10n
    margin *= 10n
  }
}
