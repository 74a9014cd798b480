import { BYTES_PER_PIXEL, type Bitmap, type Size, blankBitmap } from './bitmap.ts'

/** Source positions are in 16.16 fixed point. */
const ONE = 0x10000

/** Scales an image to fit a frame, keeping its proportions. */
export function scaleToFit(image: Bitmap, frameWidth: number, frameHeight: number): Bitmap {
  const scale = Math.fround(Math.min(frameWidth / image.width, frameHeight / image.height))
  if (scale === 1) return image
  const width = Math.ceil(Math.fround(image.width * scale))
  const height = Math.ceil(Math.fround(image.height * scale))
  return scaled(image, { width, height }, scale, scale)
}

export function stretch(image: Bitmap, size: Size): Bitmap {
  return scaled(image, size, size.width / image.width, size.height / image.height)
}

/** Rounds just as Java's bilinear filter does. A pixel whose centre falls outside the source stays transparent. */
function scaled(source: Bitmap, size: Size, scaleX: number, scaleY: number): Bitmap {
  const result = blankBitmap(size)
  const sourceX = (x: number): number => (x + 0.5) * scaleY * (1 / (scaleX * scaleY)) - 0.5
  const sourceY = (y: number): number => (y + 0.5) * scaleX * (1 / (scaleX * scaleY)) - 0.5
  // Along a row Java adds a truncated step again and again. It starts anew for the pixels that are not at an edge.
  const step = Math.trunc(ONE / scaleX)
  const firstInner = Math.max(0, Math.ceil((scaleX - 1) / 2))
  const edgeStart = Math.floor(sourceX(0) * ONE)
  const innerStart = Math.floor(sourceX(firstInner) * ONE) - firstInner * step

  for (let y = 0; y < size.height && sourceY(y) + 0.5 < source.height; y++) {
    const isInnerRow = sourceY(y) >= 0 && sourceY(y) < source.height - 1
    const row = Math.floor(sourceY(y) * ONE) / ONE
    for (let x = 0; x < size.width && sourceX(x) + 0.5 < source.width; x++) {
      const isInner = isInnerRow && x >= firstInner && sourceX(x) < source.width - 1
      const column = ((isInner ? innerStart : edgeStart) + x * step) / ONE
      for (let channel = 0; channel < BYTES_PER_PIXEL; channel++) {
        const at = (y * size.width + x) * BYTES_PER_PIXEL + channel
        result.pixels[at] = sample(source, column, row, channel, isInner)
      }
    }
  }
  return result
}

function sample(source: Bitmap, x: number, y: number, channel: number, isInner: boolean): number {
  const left = Math.floor(x)
  const top = Math.floor(y)
  const leftLevel = mix(level(source, left, top, channel), level(source, left, top + 1, channel), y - top)
  const rightLevel = mix(level(source, left + 1, top, channel), level(source, left + 1, top + 1, channel), y - top)
  if (!isInner) return Math.trunc(mix(leftLevel, rightLevel, x - left))
  return Math.round(mix(Math.round(leftLevel), Math.round(rightLevel), x - left))
}

/** Beyond its edges, an image repeats its outermost pixels. */
function level({ width, height, pixels }: Bitmap, x: number, y: number, channel: number): number {
  const column = Math.min(Math.max(x, 0), width - 1)
  const row = Math.min(Math.max(y, 0), height - 1)
  return pixels[(row * width + column) * BYTES_PER_PIXEL + channel]
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}
