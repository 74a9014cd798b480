import { withoutFloatNoise } from '../text.ts'

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 })

/** Round values within the range, `most` of them or one more, or the ends if fewer than two would fit. */
export function axisTicks(min: number, max: number, most: number): number[] {
  const roughStep = (max - min) / Math.max(1, most)
  if (!(roughStep > 0 && Number.isFinite(roughStep))) return [min]
  const power = 10 ** Math.floor(Math.log10(roughStep))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= roughStep) ?? 10)
  const first = Math.ceil(min / step - 1e-9)
  const count = Math.min(most + 1, Math.floor(max / step + 1e-9) - first + 1)
  if (count < 2) return [min, max]
  return Array.from({ length: count }, (_, index) => withoutFloatNoise((first + index) * step) + 0)
}

export function tickText(value: number): string {
  const size = Math.abs(value)
  if (size >= 1e15 || (size < 1e-4 && size > 0)) return Number(value.toPrecision(3)).toExponential()
  return size >= 10_000 ? compact.format(value) : String(Number(value.toPrecision(6)))
}
