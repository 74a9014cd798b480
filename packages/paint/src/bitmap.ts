export interface Size {
  width: number
  height: number
}

export interface Bitmap extends Size {
  /** Red, green, blue and alpha for each pixel, row by row from the top. The colours are not premultiplied. */
  pixels: Uint8Array | Uint8ClampedArray
}

export const BYTES_PER_PIXEL = 4

/** A transparent bitmap. */
export function blankBitmap({ width, height }: Size): Bitmap {
  return { width, height, pixels: new Uint8Array(width * height * BYTES_PER_PIXEL) }
}

export type ImageFormat = 'png' | 'jpeg' | 'gif' | 'bmp'
