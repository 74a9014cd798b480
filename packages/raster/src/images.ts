import { BYTES_PER_PIXEL, type Bitmap } from '@bale/paint'
import { blendPixel, multiply } from './blend.ts'

/** Lays an image over the middle of a bitmap. */
export function drawCentered(bitmap: Bitmap, image: Bitmap): void {
  const left = Math.trunc((bitmap.width - image.width) / 2)
  const top = Math.trunc((bitmap.height - image.height) / 2)
  const { pixels } = image
  for (let y = Math.max(0, -top); y < Math.min(image.height, bitmap.height - top); y++) {
    for (let x = Math.max(0, -left); x < Math.min(image.width, bitmap.width - left); x++) {
      const from = (y * image.width + x) * BYTES_PER_PIXEL
      const alpha = pixels[from + 3]
      if (alpha === 0) continue
      const red = multiply(alpha, pixels[from])
      const green = multiply(alpha, pixels[from + 1])
      const blue = multiply(alpha, pixels[from + 2])
      blendPixel(bitmap.pixels, ((top + y) * bitmap.width + left + x) * BYTES_PER_PIXEL, red, green, blue, alpha)
    }
  }
}
