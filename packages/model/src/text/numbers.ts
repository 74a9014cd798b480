import { ModelFileError, quoteForMessage } from '../errors.ts'

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** Null unless the text is a finite decimal number. */
export function parseNumber(text: string): number | null {
  const trimmed = text.trim()
  if (!DECIMAL.test(trimmed)) return null
  const value = Number(trimmed)
  return Number.isFinite(value) ? value : null
}

/** `what` completes the sentence "… must be a number". */
export function requireNumber(text: string, what: string, line: number): number {
  const value = parseNumber(text)
  if (value === null) throw new ModelFileError(`${what} must be a number, but is ${quoteForMessage(text)}.`, line)
  return value
}

export function requireInteger(text: string, what: string, line: number): number {
  const value = requireNumber(text, what, line)
  if (!Number.isSafeInteger(value)) {
    throw new ModelFileError(`${what} must be a whole number, but is ${quoteForMessage(text)}.`, line)
  }
  return value
}

/** As NetLogo writes a floating-point field: `13.0`, `0.25`, `1.0E-4`. */
export function formatDouble(value: number): string {
  if (Object.is(value, -0)) return '-0.0'
  const size = Math.abs(value)
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7)
  const [digits, exponent] = isPlain ? [String(value)] : value.toExponential().split('e')
  const withPoint = digits.includes('.') ? digits : `${digits}.0`
  return exponent === undefined ? withPoint : `${withPoint}E${Number(exponent)}`
}

/** As NetLogo writes a number literal: whole numbers have no decimal point. */
export function formatNumber(value: number): string {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? String(value) : formatDouble(value)
}
