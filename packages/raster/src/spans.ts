import { BYTES_PER_PIXEL, type Bitmap } from '@bale/paint'
import { blendPixel, multiply } from './blend.ts'

/** The pixels from `left` and `top` up to, but without, `right` and `bottom`. */
export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

/** Takes the pixels that a figure covers. */
export interface SpanSink {
  /** No span reaches outside this. */
  readonly clip: Box
  /** The pixels of a row from `left` up to `right` are each covered this much, from 1 to 255. */
  span(y: number, left: number, right: number, coverage: number): void
}

/** Paints spans on a bitmap, or clears them. */
export class Brush implements SpanSink {
  readonly clip: Box
  private red = 0
  private green = 0
  private blue = 0
  private alpha = 0

  constructor(private readonly bitmap: Bitmap) {
    this.clip = { left: 0, top: 0, right: bitmap.width, bottom: bitmap.height }
  }

  /** Takes 0xRRGGBBAA. */
  dip(rgba: number): void {
    this.alpha = rgba & 255
    this.red = multiply(this.alpha, rgba >>> 24)
    this.green = multiply(this.alpha, (rgba >> 16) & 255)
    this.blue = multiply(this.alpha, (rgba >> 8) & 255)
  }

  span(y: number, left: number, right: number, coverage: number): void {
    const alpha = multiply(coverage, this.alpha)
    if (alpha === 0) return
    const red = multiply(coverage, this.red)
    const green = multiply(coverage, this.green)
    const blue = multiply(coverage, this.blue)
    const { pixels, width } = this.bitmap
    const end = (y * width + right) * BYTES_PER_PIXEL
    for (let at = (y * width + left) * BYTES_PER_PIXEL; at < end; at += BYTES_PER_PIXEL) {
      blendPixel(pixels, at, red, green, blue, alpha)
    }
  }
}

/** Makes spans transparent, however little they are covered. */
export class Eraser implements SpanSink {
  readonly clip: Box

  constructor(private readonly bitmap: Bitmap) {
    this.clip = { left: 0, top: 0, right: bitmap.width, bottom: bitmap.height }
  }

  span(y: number, left: number, right: number): void {
    const { pixels, width } = this.bitmap
    pixels.fill(0, (y * width + left) * BYTES_PER_PIXEL, (y * width + right) * BYTES_PER_PIXEL)
  }
}
