import { ModelFileError, quoteForMessage } from '../errors.ts'
import { guessCodePage } from './code-pages.ts'
import { decodeAs, isKnownEncoding, isUtf8 } from './decoders.ts'

export { encodeText } from './decoders.ts'

export interface DetectedEncoding {
  /** A label of the WHATWG Encoding Standard, or `utf-32le`, `utf-32be` or `ibm850`. */
  name: string
  /** Nothing in the bytes settles it, so the user should be told. */
  isGuess: boolean
}

const BYTE_ORDER_MARKS: [name: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
]

const SAMPLE_BYTES = 2000

/**
 * A user's file as text, without its byte-order mark and with its line ends as they are.
 * Throws only when `encoding` is given and unknown.
 */
export function decodeText(bytes: Uint8Array, encoding = detectEncoding(bytes).name): string {
  if (!isKnownEncoding(encoding)) {
    throw new ModelFileError(`${quoteForMessage(encoding)} is not a known encoding. Try utf-8 or windows-1252.`)
  }
  return decodeAs(bytes, encoding).replace(/^\uFEFF+/, '')
}

export function detectEncoding(bytes: Uint8Array): DetectedEncoding {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))
  const name = marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declaredInXml(bytes))
  return name ? { name, isGuess: false } : { name: guessCodePage(bytes), isGuess: true }
}

/** In UTF-16, every other byte of Latin text is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const zeros = [0, 0]
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++
  })
  const isLopsided = (many: number, few: number): boolean => many > sample.length / 8 && few < many / 8
  if (isLopsided(zeros[1], zeros[0])) return 'utf-16le'
  return isLopsided(zeros[0], zeros[1]) ? 'utf-16be' : null
}

/** An editor that saves in a code page leaves `encoding="utf-8"` in place, so that one is not believed. */
function declaredInXml(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 200))
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1].toLowerCase()
  return declared && !declared.startsWith('utf') && isKnownEncoding(declared) ? declared : null
}
