import CRC32 from 'crc-32'
import { deflate } from 'pako'
import { BYTES_PER_PIXEL, type Bitmap } from '@bale/paint'

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a)
const BITS_PER_CHANNEL = 8
const COLOR_WITH_ALPHA = 6
const MAX_CHUNK_BYTES = 32_768

/** The PNG file that Java 17's ImageIO writes for these pixels, byte for byte. */
export function encodePng(bitmap: Bitmap): Uint8Array {
  // Node's zlib, and pako by default, find other matches than the stock zlib that Java uses.
  const data = deflate(unfilteredRows(bitmap), { level: 4, legacyHash: true })
  const parts = [SIGNATURE, chunk('IHDR', header(bitmap))]
  for (let start = 0; start < data.length; start += MAX_CHUNK_BYTES) {
    parts.push(chunk('IDAT', data.subarray(start, start + MAX_CHUNK_BYTES)))
  }
  parts.push(chunk('IEND', new Uint8Array(0)))
  return joined(parts)
}

function header({ width, height }: Bitmap): Uint8Array {
  return joined([word(width), word(height), Uint8Array.of(BITS_PER_CHANNEL, COLOR_WITH_ALPHA, 0, 0, 0)])
}

/** Each row starts with its filter's number, which is 0 for none. */
function unfilteredRows({ width, height, pixels }: Bitmap): Uint8Array {
  const rowBytes = width * BYTES_PER_PIXEL
  const rows = new Uint8Array((rowBytes + 1) * height)
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1)
  return rows
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = joined([Uint8Array.from(type, (letter) => letter.charCodeAt(0)), data])
  return joined([word(data.length), body, word(CRC32.buf(body))])
}

function word(value: number): Uint8Array {
  return Uint8Array.of(value >> 24, value >> 16, value >> 8, value)
}

function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}
