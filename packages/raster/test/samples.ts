import { createHash } from 'node:crypto'
import { blankBitmap } from '@bale/paint'

export function digest(bytes: Uint8Array | Uint8ClampedArray) {
  return createHash('sha1').update(bytes).digest('hex').slice(0, 12)
}

export function noise(width: number, height: number) {
  const bitmap = blankBitmap({ width, height })
  const view = new DataView(bitmap.pixels.buffer)
  for (let pixel = 0; pixel < width * height; pixel++)
    view.setInt32(pixel * 4, Math.imul(pixel * pixel + 1, 0x9e3779b1))
  return bitmap
}
