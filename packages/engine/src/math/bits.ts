const scratch = new DataView(new ArrayBuffer(8))

export const EXPONENT_BIAS = 1023
/** The 20 bits of the significand that lie in the high word. */
export const HIGH_FRACTION_MASK = 0xfffff
export const SMALLEST_NORMAL = 2.2250738585072014e-308

/** The sign, the exponent and the top of the significand. Ranges are told apart by this word alone. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x, true)
  return scratch.getInt32(4, true)
}

export function highWordOfMagnitude(x: number): number {
  return highWord(x) & 0x7fffffff
}

export function withHighWord(x: number, high: number): number {
  scratch.setFloat64(0, x, true)
  scratch.setInt32(4, high, true)
  return scratch.getFloat64(0, true)
}

export function fromHighWord(high: number): number {
  return withHighWord(0, high)
}

/** x cut to 21 significant bits, so that the product of two such heads is exact. */
export function headOf(x: number): number {
  scratch.setFloat64(0, x, true)
  scratch.setInt32(0, 0, true)
  return scratch.getFloat64(0, true)
}

/** 2^n, for n from -1022 to 1023. */
export function powerOfTwo(n: number): number {
  return fromHighWord((n + EXPONENT_BIAS) << 20)
}

/** x · 2^n with one rounding, for x near 1 and n from -1100 to 1100. */
export function scaleByPowerOfTwo(x: number, n: number): number {
  if (n < -1000) return x * powerOfTwo(n + 1000) * powerOfTwo(-1000)
  if (n > 1000) return x * powerOfTwo(n - 1000) * powerOfTwo(1000)
  return x * powerOfTwo(n)
}

/** A positive, finite x as significand · 2^exponent, exactly. */
export function decompose(x: number): { significand: bigint; exponent: number } {
  scratch.setFloat64(0, x, true)
  const bits = scratch.getBigUint64(0, true)
  const biasedExponent = Number(bits >> 52n)
  const fraction = BigInt.asUintN(52, bits)
  if (biasedExponent === 0) return { significand: fraction, exponent: -1074 }
  return { significand: fraction | (1n << 52n), exponent: biasedExponent - 1075 }
}
