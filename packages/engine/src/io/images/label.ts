import type { Color, Label } from '@bale/paint'
import { formatValue } from '../../values/format.ts'
import type { Value } from '../../values/value.ts'

export function labelOf(value: Value, color: Color): Label | null {
  return value === '' ? null : { text: formatValue(value), color }
}
