type Rgb = [red: number, green: number, blue: number]

/** The fourteen base hues, gray to pink. */
const HUES: Rgb[] = [
  [140, 140, 140],
  [215, 48, 39],
  [241, 105, 19],
  [156, 109, 70],
  [237, 237, 47],
  [87, 176, 58],
  [42, 209, 57],
  [27, 158, 119],
  [82, 196, 196],
  [43, 140, 190],
  [50, 92, 168],
  [123, 78, 163],
  [166, 25, 105],
  [224, 126, 149],
]

const ENTRY_COUNT = 1400
const WHITE_ENTRY = 99

function entryToRgb(entry: number): number[] {
  if (entry === 0) return [0, 0, 0]
  if (entry === WHITE_ENTRY) return [255, 255, 255]
  const shade = ((entry % 100) - 50) / 50.48 + 0.012
  return HUES[Math.floor(entry / 100)].map((value) => value + Math.trunc((shade < 0 ? value : 255 - value) * shade))
}

export function colorNumberToArgb(color: number): number {
  const entry = ((Math.trunc(color * 10) % ENTRY_COUNT) + ENTRY_COUNT) % ENTRY_COUNT
  const [red, green, blue] = entryToRgb(entry || 0)
  return (0xff << 24) | (red << 16) | (green << 8) | blue
}

export function nearestColorNumber(argb: number): number {
  const wanted = [argb >> 16, argb >> 8, argb].map((channel) => channel & 0xff)
  let [nearest, leastDistance] = [0, Infinity]
  for (let entry = 0; entry < ENTRY_COUNT && leastDistance > 0; entry++) {
    const distance = entryToRgb(entry).reduce((sum, value, channel) => sum + (value - wanted[channel]) ** 2, 0)
    if (distance < leastDistance) [nearest, leastDistance] = [entry, distance]
  }
  return nearest / 10
}
