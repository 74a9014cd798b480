/** An MP4 whose frames are JPEG pictures, for where there is no video encoder. The muxers on npm have no such track. */
import { encodeText } from '@bale/engine/extension'
import type { FrameSize } from './messages.ts'

const BOX_HEADER_BYTES = 8
/** In 16.16 fixed point. */
const ONE = 0x10000
const DOTS_PER_INCH = 72
const COLOR_DEPTH = 24
const UNDETERMINED_LANGUAGE = 0x55c4
const ENABLED_AND_IN_MOVIE = 3
const DATA_IS_IN_THIS_FILE = 1
const JPEG_OBJECT = 0x6c
const VISUAL_STREAM = 0x11

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}

const zeros = (count: number): Uint8Array => new Uint8Array(count)
const shorts = (values: number[]): Uint8Array => Uint8Array.from(values.flatMap((value) => [value >>> 8, value]))
const words = (values: number[]): Uint8Array => shorts(values.flatMap((value) => [value >>> 16, value & 0xffff]))
const identityMatrix = (): Uint8Array => words([ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000])

function box(type: string, ...parts: Uint8Array[]): Uint8Array {
  const body = join(parts)
  return join([words([BOX_HEADER_BYTES + body.length]), encodeText(type), body])
}

function descriptor(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const body = join(parts)
  return join([Uint8Array.of(tag, body.length), body])
}

function sampleDescription({ width, height }: FrameSize): Uint8Array {
  const decoder = descriptor(4, Uint8Array.of(JPEG_OBJECT, VISUAL_STREAM), zeros(11))
  const stream = descriptor(3, shorts([1]), zeros(1), decoder, descriptor(6, Uint8Array.of(2)))
  const picture = [shorts([width, height]), words([DOTS_PER_INCH * ONE, DOTS_PER_INCH * ONE, 0]), shorts([1])]
  const color = [zeros(32), shorts([COLOR_DEPTH, 0xffff])]
  const entry = box('mp4v', zeros(6), shorts([1]), zeros(16), ...picture, ...color, box('esds', zeros(4), stream))
  return box('stsd', words([0, 1]), entry)
}

/** All frames make one chunk, and each lasts one unit of time. */
function sampleTable(jpegs: Uint8Array[], size: FrameSize, dataOffset: number): Uint8Array {
  return box(
    'stbl',
    sampleDescription(size),
    box('stts', words([0, 1, jpegs.length, 1])),
    box('stsc', words([0, 1, 1, jpegs.length, 1])),
    box('stsz', words([0, 0, jpegs.length]), words(jpegs.map((jpeg) => jpeg.length))),
    box('stco', words([0, 1, dataOffset])),
  )
}

export function motionJpeg(jpegs: Uint8Array[], size: FrameSize, framesPerSecond: number): Uint8Array {
  const fileType = box('ftyp', encodeText('isom'), zeros(4), encodeText('isommp41'))
  const timing = words([0, 0, 0, framesPerSecond, jpegs.length])
  const references = box('dinf', box('dref', words([0, 1]), box('url ', words([DATA_IS_IN_THIS_FILE]))))
  const samples = sampleTable(jpegs, size, fileType.length + BOX_HEADER_BYTES)
  const media = box(
    'mdia',
    box('mdhd', timing, shorts([UNDETERMINED_LANGUAGE, 0])),
    box('hdlr', zeros(8), encodeText('vide'), zeros(13)),
    box('minf', box('vmhd', words([1]), zeros(8)), references, samples),
  )
  const trackTiming = words([ENABLED_AND_IN_MOVIE, 0, 0, 1, 0, jpegs.length])
  const track = box('tkhd', trackTiming, zeros(16), identityMatrix(), shorts([size.width, 0, size.height, 0]))
  const header = box('mvhd', timing, words([ONE]), shorts([0x100]), zeros(10), identityMatrix(), zeros(24), words([2]))
  return join([fileType, box('mdat', join(jpegs)), box('moov', header, box('trak', track, media))])
}
