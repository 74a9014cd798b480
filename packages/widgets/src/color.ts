import { toRgba } from '@bale/paint'
import { unpackColor } from '@bale/protocol'

/** Ignores the alpha. */
export function cssColorOfArgb(argb: number): string {
  return `#${(argb & 0xffffff).toString(16).padStart(6, '0')}`
}

/** A colour as one number whose bytes in memory are red, green, blue and alpha, as bitmaps and the GPU take them. */
export function pixelOf([red, green, blue, alpha]: readonly number[]): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24)
}

const tablePixels = Int32Array.from({ length: 1400 }, (_, entry) => pixelOf(toRgba(unpackColor(entry))))

export function pixelOfPacked(packed: number): number {
  return packed >= 0 ? tablePixels[packed] : pixelOf(toRgba(unpackColor(packed)))
}
