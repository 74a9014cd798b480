import { colorToRgb, nearestColorNumber, toRgba, wrapColor, type Color } from '@bale/paint'

export const HUE_NAMES = 'gray red orange brown yellow green lime turquoise cyan sky blue violet magenta pink'.split(
  ' ',
)

export const [BLACK, WHITE] = [0, 9.9]

/** A colour as NetLogo code: `red`, `red + 2` or `[255 0 0]`. */
export function colorCode(color: Color): string {
  if (typeof color !== 'number') return `[${color.join(' ')}]`
  const tenths = Math.round(wrapColor(color) * 10) % 1400
  if (tenths === BLACK * 10) return 'black'
  if (tenths === WHITE * 10) return 'white'
  const hue = HUE_NAMES[Math.floor(tenths / 100)]
  const shade = ((tenths % 100) - 50) / 10
  return shade === 0 ? hue : `${hue} ${shade < 0 ? '-' : '+'} ${Math.abs(shade)}`
}

/** The colour number that is exactly this signed ARGB, as pens and shapes store it; failing that, its channels. */
export function colorOfArgb(argb: number): Color {
  const [red, green, blue] = [16, 8, 0].map((shift) => (argb >> shift) & 255)
  const nearest = nearestColorNumber(red, green, blue)
  return colorToRgb(nearest) === (argb & 0xffffff) ? nearest : [red, green, blue]
}

export function argbOfColor(color: Color): number {
  const [red, green, blue] = toRgba(color)
  return (255 << 24) | (red << 16) | (green << 8) | blue
}

/** As CSS and `<input type="color">` take it. */
export function hexOfArgb(argb: number): string {
  return `#${(argb & 0xffffff).toString(16).padStart(6, '0')}`
}
