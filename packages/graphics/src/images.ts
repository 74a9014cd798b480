import type { Image } from '@napi-rs/canvas'
import { imageSize } from 'image-size'
import { blankCanvas, omggif, pngjs, skia } from './libraries.ts'

/** The most pixels in an image that is read, or in a picture that is made. */
export const MAX_PIXELS = 25_000_000

const FORMATS = new Set(['png', 'jpg', 'gif', 'bmp', 'webp'])
const NO_IMAGE = 'The file is not a PNG, JPEG, GIF, BMP or WebP image.'
const DAMAGED = 'The image is damaged and cannot be read.'

export interface Pixels {
  width: number
  height: number
  /** Red, green, blue and alpha for each pixel, row by row from the top. */
  pixels: Uint8Array | Uint8ClampedArray
}

/** @throws Error if the bytes are no image, or one that is too large. */
export function loadImage(bytes: Uint8Array): Image {
  checkHeader(bytes)
  const image = new (skia().Image)()
  image.src = bytes
  if (image.naturalWidth === 0) throw new Error(DAMAGED)
  return image
}

/** @throws Error if the bytes are no image, or one that is too large. */
export function decodeImage(bytes: Uint8Array): Pixels {
  const format = checkHeader(bytes)
  // pngjs puts no limit on what an interlaced file unpacks to.
  if (format === 'png' && !bytes[PNG_INTERLACE_OFFSET]) return decodePng(bytes)
  const image = loadImage(bytes)
  const { width, height } = image
  const canvas = blankCanvas(image)
  canvas.drawImage(image, 0, 0)
  const pixels = canvas.getImageData(0, 0, width, height).data
  if (format === 'gif') restoreTransparentColor(bytes, pixels)
  return { width, height, pixels }
}

/** A canvas makes transparent pixels black. NetLogo keeps their colour, which tints their neighbours when scaling. */
function restoreTransparentColor(gif: Uint8Array, pixels: Uint8ClampedArray): void {
  let frame
  try {
    frame = new (omggif().GifReader)(gif).frameInfo(0)
  } catch (cause) {
    throw new Error(DAMAGED, { cause })
  }
  if (frame.transparent_index === null || frame.palette_offset === null) return
  const entry = frame.palette_offset + 3 * frame.transparent_index
  const color = gif.subarray(entry, entry + 3)
  for (let start = 0; start < pixels.length; start += 4) {
    if (pixels[start + 3] === 0) pixels.set(color, start)
  }
}

/** Refuses a file before any of it is decoded. Returns its format. */
function checkHeader(bytes: Uint8Array): string {
  let header
  try {
    header = imageSize(bytes)
  } catch (cause) {
    throw new Error(NO_IMAGE, { cause })
  }
  const { type = '', width, height } = header
  if (!FORMATS.has(type)) throw new Error(NO_IMAGE)
  if (width * height > MAX_PIXELS) {
    throw new Error(`The image is ${width} by ${height} pixels; the limit is ${MAX_PIXELS / 1e6} million pixels.`)
  }
  return type
}

const PNG_INTERLACE_OFFSET = 28
/** The name and checksum of a PNG's last chunk. Some programs write more after it. */
const PNG_END = Buffer.from('IEND\xae\x42\x60\x82', 'latin1')

/** A canvas would round the colours of translucent pixels and apply colour profiles. NetLogo does neither. */
function decodePng(bytes: Uint8Array): Pixels {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  // pngjs believes the last header it meets, and only the first was checked.
  if (hasSecondHeader(file)) throw new Error(DAMAGED)
  try {
    const { width, height, data } = pngjs().PNG.sync.read(file.subarray(0, file.indexOf(PNG_END) + PNG_END.length))
    return { width, height, pixels: data }
  } catch (cause) {
    throw new Error(DAMAGED, { cause })
  }
}

function hasSecondHeader(png: Buffer): boolean {
  const firstChunk = 8
  for (let chunk = firstChunk; chunk + 8 <= png.length; chunk += png.readUInt32BE(chunk) + 12) {
    if (chunk > firstChunk && png.toString('latin1', chunk + 4, chunk + 8) === 'IHDR') return true
  }
  return false
}
