// Java2D blends in whole bytes and rounds after every product, so the order of these steps shows in the pixels.
import type { Bitmap } from '@bale/paint'

export const OPAQUE = 255

/** The product of two bytes that each stand for a fraction of 255. */
export function multiply(a: number, b: number): number {
  const product = a * b + 128
  return (product + (product >> 8)) >> 8
}

const QUOTIENTS = Uint8ClampedArray.from({ length: 256 * 256 }, (_, index) => {
  const alpha = index >> 8
  const reciprocal = Math.round((255 * 2 ** 24) / alpha)
  return Math.floor(((index & 255) * reciprocal) / 2 ** 24 + 0.5)
})

/** Takes an alpha back out of a premultiplied channel. */
export function divide(channel: number, alpha: number): number {
  return QUOTIENTS[(alpha << 8) | channel]
}

/** Lays a premultiplied colour, whose alpha is not 0, over the pixel that starts at this byte. */
export function blendPixel(
  pixels: Bitmap['pixels'],
  at: number,
  red: number,
  green: number,
  blue: number,
  alpha: number,
): void {
  const beneath = multiply(OPAQUE - alpha, pixels[at + 3])
  const total = alpha + beneath
  pixels[at] = divide(red + multiply(beneath, pixels[at]), total)
  pixels[at + 1] = divide(green + multiply(beneath, pixels[at + 1]), total)
  pixels[at + 2] = divide(blue + multiply(beneath, pixels[at + 2]), total)
  pixels[at + 3] = total
}
