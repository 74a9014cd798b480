import type { ViewColor } from './world.ts'

/** Positions, sizes and thicknesses are whole numbers of these steps, which keeps a move to two bytes. */
export const STEPS_PER_PATCH = 1024

const MAX_STEPS = 2 ** 31 - 1

export function packLength(patches: number): number {
  return Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(patches * STEPS_PER_PATCH))) | 0
}

/** A colour number becomes its entry in the colour table; a list becomes a negative number, with 7 bits of alpha. */
export function packColor(color: ViewColor): number {
  if (typeof color === 'number') return (color * 10) | 0
  const alpha = color.length > 3 ? color[3] : 255
  return ~(((alpha >> 1) << 24) | (color[0] << 16) | (color[1] << 8) | color[2])
}

/** A colour that paints the same as the one that was packed. */
export function unpackColor(packed: number): ViewColor {
  // The middle of the entry, which no rounding can tip into its neighbour.
  if (packed >= 0) return (packed + 0.5) / 10
  const bits = ~packed
  return [(bits >> 16) & 255, (bits >> 8) & 255, bits & 255, Math.round(((bits >> 24) * 255) / 127)]
}

/** A value as `print` shows it. */
export type LabelText = (value: unknown) => string

export function textOf(label: unknown, labelText: LabelText): string {
  return typeof label === 'string' ? label : labelText(label)
}
