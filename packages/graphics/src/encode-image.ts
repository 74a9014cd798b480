import { BYTES_PER_PIXEL, type Bitmap, type ImageFormat } from '@bale/paint'
import { encodePng } from '@bale/raster'
import { bmp, canvasOf } from './libraries.ts'

export function encodeImage(image: Bitmap, format: ImageFormat): Uint8Array {
  if (format === 'png') return encodePng(image)
  if (format === 'bmp') return encodeBmp(image)
  const { canvas } = canvasOf(image)
  return format === 'gif' ? canvas.toBuffer('image/gif') : canvas.toBuffer('image/jpeg')
}

function encodeBmp({ width, height, pixels }: Bitmap): Uint8Array {
  // The library takes each pixel as alpha, blue, green, red.
  const data = Buffer.from(pixels)
  for (let at = 0; at < data.length; at += BYTES_PER_PIXEL) data.subarray(at, at + BYTES_PER_PIXEL).reverse()
  return bmp().encode({ data, width, height, bitPP: 24 }).data
}
