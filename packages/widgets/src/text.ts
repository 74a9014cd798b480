import type { ButtonWidget, Literal, MonitorWidget } from '@bale/model'
import type { TextChange } from '@bale/protocol'

const MAX_TEXT_AREA_LENGTH = 100_000

/** A value as `print` shows it. */
export function literalText(value: Literal): string {
  return typeof value === 'object' ? `[${value.map(literalText).join(' ')}]` : String(value)
}

export function sameLiteral(a: Literal | undefined, b: Literal | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** A button or monitor with no label shows its code. */
export function labelOrCode(widget: ButtonWidget | MonitorWidget): string {
  return widget.label || widget.code.trim().replace(/\s+/g, ' ')
}

/** Keeps only the end of a text that has grown too long to lay out quickly. */
export function applyTextChange(text: string, change: TextChange | undefined): string {
  if (!change) return text
  return ((change.clear ? '' : text) + change.text).slice(-MAX_TEXT_AREA_LENGTH)
}

/** Drops the noise that binary fractions leave in a sum of steps, as in 0.30000000000000004. */
export function withoutFloatNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14))
}
