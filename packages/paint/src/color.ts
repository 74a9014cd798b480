/** A number from 0 to 140, or a list of red, green, blue and perhaps alpha, each from 0 to 255. */
export type Color = number | readonly number[]

/** Whole numbers from 0 to 255. */
export type Rgba = [red: number, green: number, blue: number, alpha: number]

const COLOR_LIMIT = 140
const LAST_COLOR = 139.9999999999999

/** Gray, red, orange, brown, yellow, green, lime, turquoise, cyan, sky, blue, violet, magenta and pink. */
const HUES = [
  0x8c8c8c, 0xd73027, 0xf16913, 0x9c6d46, 0xeded2f, 0x57b03a, 0x2ad139, 0x1b9e77, 0x52c4c4, 0x2b8cbe, 0x325ca8,
  0x7b4ea3, 0xa61969, 0xe07e95,
]
const SHADES_PER_HUE = 100

/** 0xRRGGBB for each tenth of a colour number. */
const TABLE = Int32Array.from({ length: HUES.length * SHADES_PER_HUE }, (_, entry) => tableEntry(entry))

function tableEntry(entry: number): number {
  if (entry === 0) return 0x000000
  if (entry === 99) return 0xffffff
  const step = ((entry % SHADES_PER_HUE) - 50) / 50.48 + 0.012
  const shade = (channel: number): number => channel + Math.trunc((step < 0 ? channel : 255 - channel) * step)
  const [red, green, blue] = unpack(HUES[Math.floor(entry / SHADES_PER_HUE)])
  return pack(shade(red), shade(green), shade(blue))
}

function pack(red: number, green: number, blue: number): number {
  return (red << 16) | (green << 8) | blue
}

/** Takes 0xRRGGBB, or ARGB whose alpha is to be ignored. */
export function unpack(rgb: number, alpha = 255): Rgba {
  return [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, alpha]
}

/** Brings a colour number into [0, 140). */
export function wrapColor(color: number): number {
  if (color >= 0 && color < COLOR_LIMIT) return color
  const rest = color % COLOR_LIMIT
  const wrapped = rest < 0 ? rest + COLOR_LIMIT : rest
  return wrapped >= COLOR_LIMIT ? LAST_COLOR : wrapped
}

/** A colour number, wrapped if need be, as 0xRRGGBB. */
export function colorToRgb(color: number): number {
  return TABLE[(wrapColor(color) * 10) | 0]
}

export function toRgba(color: Color): Rgba {
  if (typeof color === 'number') return unpack(colorToRgb(color))
  return [toChannel(color[0]), toChannel(color[1]), toChannel(color[2]), toChannel(color[3] ?? 255)]
}

export function toChannel(value: number): number {
  return Math.min(Math.max(value, 0), 255) | 0
}

export function cssColor(color: Color): string {
  const [red, green, blue, alpha] = toRgba(color)
  return `rgba(${red},${green},${blue},${alpha / 255})`
}

let entriesByRgb: Map<number, number> | undefined

/** The colour number that looks most like these whole channels, by NetLogo's measure. */
export function nearestColorNumber(red: number, green: number, blue: number, alpha = 255): number {
  entriesByRgb ??= new Map(Array.from(TABLE, (rgb, entry) => [rgb, entry]))
  const exactEntry = alpha === 255 ? entriesByRgb.get(pack(red, green, blue)) : undefined
  return (exactEntry ?? nearestEntry(red, green, blue)) / 10
}

function nearestEntry(red: number, green: number, blue: number): number {
  let nearest = 0
  let leastDistance = Infinity
  for (let entry = 0; entry < TABLE.length; entry++) {
    const rgb = TABLE[entry]
    const redGap = red - (rgb >> 16)
    const greenGap = green - ((rgb >> 8) & 255)
    const blueGap = blue - (rgb & 255)
    // NetLogo halves only the entry's red, where the formula it follows takes the mean of both.
    const redness = red + (rgb >> 17)
    const distance =
      (((512 + redness) * redGap * redGap) >> 8) +
      4 * greenGap * greenGap +
      (((767 - redness) * blueGap * blueGap) >> 8)
    if (distance < leastDistance) {
      leastDistance = distance
      nearest = entry
    }
  }
  return nearest
}
