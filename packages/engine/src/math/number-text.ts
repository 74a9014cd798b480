import { type Decimal, javaDigits } from './java-digits.ts'

const TWO_TO_53 = 9007199254740992

/** A number as NetLogo prints it: whole numbers up to 2^53 without a point, -0 as 0, and the rest as Java does. */
export function numberText(x: number): string {
  return Number.isInteger(x) && Math.abs(x) <= TWO_TO_53 ? String(x) : javaDoubleText(x)
}

/** Java 17's `Double.toString`: `1.0`, `0.001`, `1.0E-4`, `1.23456785E7`. */
export function javaDoubleText(x: number): string {
  if (!Number.isFinite(x)) return String(x)
  if (x === 0) return Object.is(x, -0) ? '-0.0' : '0.0'
  const size = Math.abs(x)
  const decimal = javaDigits(size)
  const text = size >= 0.001 && size < 1e7 ? plainText(decimal) : scientificText(decimal)
  return x < 0 ? `-${text}` : text
}

function plainText({ digits, exponent }: Decimal): string {
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`
  const wholeLength = exponent + 1
  return `${digits.slice(0, wholeLength).padEnd(wholeLength, '0')}.${digits.slice(wholeLength) || '0'}`
}

function scientificText({ digits, exponent }: Decimal): string {
  return `${digits[0]}.${digits.slice(1) || '0'}E${exponent}`
}
