import { fail, formatValue, isList, type Value } from '@bale/engine/extension'

/** In plain ASCII, whatever the text holds, so that it can only ever be a string. */
export function stringLiteral(text: string): string {
  return `"${text.replace(/[^ !#-[\]-~]/gu, (character) => `\\U{${character.codePointAt(0)!.toString(16)}}`)}"`
}

/** R reads some decimals a bit off, but a whole number times a power of two exactly. */
function numberLiteral(value: number): string {
  let digits = value
  let exponent = 0
  for (; !Number.isInteger(digits); exponent--) digits *= 2
  for (; !Number.isSafeInteger(digits); exponent++) digits /= 2
  return exponent === 0 ? String(digits) : `${digits} * 2^${exponent}`
}

/** A list of one simple type becomes a vector, and any other an R list. */
export function literal(value: Value): string {
  if (typeof value === 'number') return numberLiteral(value)
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  if (!isList(value))
    return fail(`R has no value like ${formatValue(value)}. Use numbers, strings, true, false and lists.`)
  const isVector =
    value.length > 0 && value.every((item) => typeof item !== 'object' && typeof item === typeof value[0])
  return `${isVector ? 'c' : 'list'}(${value.map(literal).join()})`
}

export function namedList(entries: readonly (readonly [name: string, value: Value])[]): string {
  return `structure(list(${entries.map(([, value]) => literal(value)).join()}), names = c(${entries.map(([name]) => stringLiteral(name)).join()}))`
}
