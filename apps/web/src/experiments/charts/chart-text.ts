import type { Literal } from '@bale/model'
import type { ChartPoint } from '@bale/protocol/experiments'
import { literalText } from '@bale/widgets/text'

/** A chart's points, and what its metric and axes are called. */
export interface ChartProps {
  points: ChartPoint[]
  metric: string
  x: string
  y?: string
}

/** Short enough for an axis or a cell. Downloads and the table of runs keep every digit. */
export function figure(value: Literal = ''): string {
  if (typeof value !== 'number') return literalText(value)
  const size = Math.abs(value)
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return value.toExponential(2)
  return value.toLocaleString('en', { maximumSignificantDigits: Math.max(4, Math.ceil(Math.log10(size))) })
}

/** Each value once, numbers in rising order and others as they come. */
export function distinct(values: (Literal | undefined)[]): Literal[] {
  const each = [...new Map(values.map((value = '') => [JSON.stringify(value), value])).values()]
  return each.every((value) => typeof value === 'number') ? each.sort((a, b) => a - b) : each
}

/** Finds a point by its place. */
export function pointFinder(points: ChartPoint[]): (x: Literal, y: Literal) => ChartPoint | undefined {
  const byPlace = new Map(points.map((point) => [JSON.stringify([point.x, point.y ?? '']), point]))
  return (x, y) => byPlace.get(JSON.stringify([x, y]))
}
