import type { Runtime } from '../runtime.ts'
import { formatValue } from '../values/format.ts'
import type { Value } from '../values/value.ts'

export const NETLOGO_VERSION = '6.4.0'

/** A heading, or other text that is not a NetLogo value. */
export function plainCell(text: string): string {
  return `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`
}

export function valueCell(value: Value): string {
  return plainCell(formatValue(value, 'export'))
}

export function plainRow(texts: readonly string[]): string {
  return texts.map(plainCell).join(',')
}

export function valueRow(values: readonly Value[]): string {
  return values.map(valueCell).join(',')
}

/** The lines that open every export. `kind` is `world`, `plot` or `plots`. */
export function exportHeading({ fileName, world }: Runtime, kind: string): string[] {
  return [
    plainCell(`export-${kind} data (NetLogo ${world.is3d ? '3D ' : ''}${NETLOGO_VERSION})`),
    plainCell(fileName),
    plainCell(timestamp(new Date())),
    '',
  ]
}

export const padded = (value: number, width = 2): string => String(value).padStart(width, '0')

export function timestamp(now: Date): string {
  const day = `${padded(now.getMonth() + 1)}/${padded(now.getDate())}/${now.getFullYear()}`
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map((part) => padded(part)).join(':')
  const minutesAhead = -now.getTimezoneOffset()
  const zone = padded(Math.floor(Math.abs(minutesAhead) / 60)) + padded(Math.abs(minutesAhead) % 60)
  return `${day} ${time}:${padded(now.getMilliseconds(), 3)} ${minutesAhead < 0 ? '-' : '+'}${zone}`
}
