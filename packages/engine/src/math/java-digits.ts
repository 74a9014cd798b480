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

/** Steele and White's method: emit digits until what is left of x is within the margin of either next decimal. */
function generateDigits(x: number): Decimal {
  const { significand, exponent } = decompose(x)
  const leadingExponent = shortestDigits(x).exponent

  // Java takes the narrower gap below a power of two for the gap above it too.
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n
  const marginExponent = exponent - (isPowerOfTwo ? 2 : 1)

  // rest / unit is x / 10^leadingExponent, and margin is on the same scale.
  const upscale = (10n ** BigInt(Math.max(0, -leadingExponent))) << BigInt(Math.max(0, marginExponent))
  const unit = (10n ** BigInt(Math.max(0, leadingExponent))) << BigInt(Math.max(0, -marginExponent))
  let rest = (significand << BigInt(exponent - marginExponent)) * upscale
  let margin = upscale
  let digits = 0n
  for (let count = 1; ; count++) {
    digits = digits * 10n + rest / unit
    rest %= unit
    const mayRoundDown = rest < margin
    const mayRoundUp = rest + margin >= unit
    if (count > 1 && (mayRoundDown || mayRoundUp)) {
      const isNearerUp = rest * 2n > unit || (rest * 2n === unit && digits % 2n === 1n)
      const roundsUp = mayRoundUp && (!mayRoundDown || isNearerUp)
      return toDecimal(roundsUp ? digits + 1n : digits, leadingExponent - count + 1)
    }
    rest *= 10n
    margin *= 10n
  }
}
