import type { DecodedImage } from '../../host.ts'

/** Source positions are in 16.16 fixed point. */
const ONE = 0x10000
const CHANNELS = 4

/**
 * Scales an image to fit a frame, keeping its proportions. Patch colours come from the result, so it rounds just as
 * Java's bilinear filter does; a pixel whose centre falls outside the source stays transparent.
 */
export function scaleToFit(source: DecodedImage, frameWidth: number, frameHeight: number): DecodedImage {
  const scale = Math.fround(Math.min(frameWidth / source.width, frameHeight / source.height))
  if (scale === 1) return source
  const width = Math.ceil(Math.fround(source.width * scale))
  const height = Math.ceil(Math.fround(source.height * scale))
  const pixels = new Uint8Array(width * height * CHANNELS)

  const centreInSource = (index: number): number => (index + 0.5) * scale * (1 / (scale * scale))
  const fixedPosition = (index: number): number => Math.trunc((centreInSource(index) - 0.5) * ONE)
  // Along a row, Java adds a truncated step again and again, from the first pixel that has a source pixel to its left.
  const firstColumn = Math.max(0, Math.ceil((scale - 1) / 2))
  const rowStart = fixedPosition(firstColumn)
  const step = Math.trunc(ONE / scale)

  for (let y = 0; y < height && centreInSource(y) < source.height; y++) {
    for (let x = 0; x < width && centreInSource(x) < source.width; x++) {
      const sourceX = rowStart + (x - firstColumn) * step
      for (let channel = 0; channel < CHANNELS; channel++) {
        pixels[(y * width + x) * CHANNELS + channel] = sample(source, sourceX, fixedPosition(y), channel)
      }
    }
  }
  return { width, height, pixels }
}

function sample({ width, height, pixels }: DecodedImage, x: number, y: number, channel: number): number {
  const left = Math.floor(x / ONE)
  const top = Math.floor(y / ONE)
  const across = x / ONE - left
  const down = y / ONE - top
  const at = (column: number, row: number): number =>
    pixels[(clamp(row, height - 1) * width + clamp(column, width - 1)) * CHANNELS + channel]

  const leftLevel = mix(at(left, top), at(left, top + 1), down)
  const rightLevel = mix(at(left + 1, top), at(left + 1, top + 1), down)
  const isAtEdge = left < 0 || top < 0 || left >= width - 1 || top >= height - 1
  if (isAtEdge) return Math.trunc(mix(leftLevel, rightLevel, across))
  return Math.round(mix(Math.round(leftLevel), Math.round(rightLevel), across))
}

function clamp(index: number, last: number): number {
  return Math.min(Math.max(index, 0), last)
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}
