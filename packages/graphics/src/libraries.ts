// Most runs never need a pixel, so these libraries, one a large native addon, load on first use.
import { createRequire } from 'node:module'
import type * as Skia from '@napi-rs/canvas'
import type * as Bmp from 'bmp-ts'
import type * as Omggif from 'omggif'
import type * as Pngjs from 'pngjs'

const load = createRequire(import.meta.url)

export function skia(): typeof Skia {
  return load('@napi-rs/canvas') as typeof Skia
}

export function pngjs(): typeof Pngjs {
  return load('pngjs') as typeof Pngjs
}

export function bmp(): typeof Bmp {
  return load('bmp-ts') as typeof Bmp
}

export function omggif(): typeof Omggif {
  return load('omggif') as typeof Omggif
}

export function blankCanvas({ width, height }: { width: number; height: number }): Skia.SKRSContext2D {
  return skia().createCanvas(width, height).getContext('2d')
}

export function canvasOf(image: { width: number; height: number; pixels: ArrayLike<number> }): Skia.SKRSContext2D {
  const canvas = blankCanvas(image)
  const imageData = canvas.createImageData(image.width, image.height)
  imageData.data.set(image.pixels)
  canvas.putImageData(imageData, 0, 0)
  return canvas
}

export function toPng(canvas: Skia.SKRSContext2D): Uint8Array {
  return canvas.canvas.toBuffer('image/png')
}
