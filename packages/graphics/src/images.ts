import type { Bitmap } from '@bale/paint'
import { imageSize } from 'image-size'
import { blankCanvas, bmp, omggif, pngjs, skia } from './libraries.ts'

/** The most pixels in an image that is read, or in a picture that is made. */
export const MAX_PIXELS = 25_000_000

const FORMATS = new Set(['png', 'jpg', 'gif', 'bmp', 'webp'])
const NO_IMAGE = 'The file is not a PNG, JPEG, GIF, BMP or WebP image.'

/** @throws Error if the bytes are no image, or one that is too large or damaged. */
export function decodeImage(bytes: Uint8Array): Bitmap {
  const format = checkHeader(bytes)
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  try {
    if (format === 'bmp') return decodeBmp(file)
    // pngjs puts no limit on what an interlaced file unpacks to.
    if (format === 'png' && !file[PNG_INTERLACE_OFFSET]) return decodePng(file)
    const image = decodeOnCanvas(file)
    if (format === 'gif') restoreTransparentColor(file, image.pixels)
    return image
  } catch (cause) {
    throw new Error('The image is damaged and cannot be read.', { cause })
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

function decodeOnCanvas(file: Buffer): Bitmap {
  const image = new (skia().Image)()
  image.src = file
  const { naturalWidth: width, naturalHeight: height } = image
  if (width === 0) throw new Error('No pixels')
  const canvas = blankCanvas({ width, height })
  canvas.drawImage(image, 0, 0)
  return { width, height, pixels: canvas.getImageData(0, 0, width, height).data }
}

/** A canvas makes transparent pixels black. NetLogo keeps their colour, which tints their neighbours when scaling. */
function restoreTransparentColor(gif: Buffer, pixels: Bitmap['pixels']): void {
  const frame = new (omggif().GifReader)(gif).frameInfo(0)
  if (frame.transparent_index === null || frame.palette_offset === null) return
  const entry = frame.palette_offset + 3 * frame.transparent_index
  const color = gif.subarray(entry, entry + 3)
  for (let start = 0; start < pixels.length; start += 4) {
    if (pixels[start + 3] === 0) pixels.set(color, start)
  }
}

const BMP_ALPHA_MASK_OFFSET = 66

function decodeBmp(file: Buffer): Bitmap {
  const { width, height, data, headerSize, bitPP } = bmp().decode(file, { toRGBA: true })
  const hasAlpha = bitPP === 32 && headerSize >= 56 && file.readUInt32LE(BMP_ALPHA_MASK_OFFSET) !== 0
  if (!hasAlpha) for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255
  return { width, height, pixels: data }
}

const PNG_INTERLACE_OFFSET = 28
/** The name and checksum of a PNG's last chunk. Some programs write more after it. */
const PNG_END = Buffer.from('IEND\xae\x42\x60\x82', 'latin1')

/** A canvas would round the colours of translucent pixels and apply colour profiles. NetLogo does neither. */
function decodePng(file: Buffer): Bitmap {
  // pngjs believes the last header it meets, and only the first was checked.
  if (hasSecondHeader(file)) throw new Error('Two headers')
  const { width, height, data } = pngjs().PNG.sync.read(file.subarray(0, file.indexOf(PNG_END) + PNG_END.length))
  return { width, height, pixels: data }
}

function hasSecondHeader(png: Buffer): boolean {
  const firstChunk = 8
  for (let chunk = firstChunk; chunk + 8 <= png.length; chunk += png.readUInt32BE(chunk) + 12) {
    if (chunk > firstChunk && png.toString('latin1', chunk + 4, chunk + 8) === 'IHDR') return true
  }
  return false
}
