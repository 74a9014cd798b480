// The browser build has no Node import, and runs everywhere.
import { strFromU8, Unzip, UnzipInflate, unzipSync, type UnzipFile } from 'fflate/browser'
import { ModelFileError, quoteForMessage } from '../errors.ts'
import { checkFileSize, describeSize, fileLimits } from '../limits.ts'
import { decodeText } from '../text/encoding.ts'

/** What an operating system or a version control tool adds to a folder. */
const CLUTTER = /(^|\/)(__MACOSX|\.git|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/i

/** Deflate packs at most about 1000 to 1, so one step unpacks to 16 MB at most. */
const STEP_BYTES = 16 * 1024

const DAMAGED = 'The zip cannot be unpacked: it is damaged, has a password, or is not packed by Deflate.'

interface Entry {
  path: string
  /** Unpacked, as the zip claims. */
  size: number
}

/** A zip's files by their paths, which are relative and use `/`. */
export function unzip(zip: Uint8Array): Map<string, Uint8Array> {
  checkFileSize(zip.length)
  try {
    return unpack(zip, readDirectory(zip))
  } catch (error) {
    throw error instanceof ModelFileError ? error : new ModelFileError(DAMAGED)
  }
}

/** The wanted entries, by their names as fflate spells them. Nothing is unpacked yet. */
function readDirectory(zip: Uint8Array): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  // A name that is not marked as UTF-8 is Latin-1 to fflate's streams, whatever it really is.
  const realNames = new Map<string, string>()
  let [entryCount, unpackedBytes] = [0, 0]
  unzipSync(zip, {
    filenameDecoder: (bytes) => {
      const name = strFromU8(bytes, true)
      realNames.set(name, decodeText(bytes))
      return name
    },
    filter: ({ name, originalSize }) => {
      if (++entryCount > fileLimits.zipEntries) {
        throw new ModelFileError(`The zip holds more than ${fileLimits.zipEntries} files.`)
      }
      unpackedBytes += originalSize
      if (unpackedBytes > fileLimits.unpackedBytes) {
        throw new ModelFileError(`The zip unpacks to more than ${describeSize(fileLimits.unpackedBytes)}.`)
      }
      const realName = realNames.get(name) ?? name
      const path = /[\\/]$/.test(realName) ? null : safePath(realName)
      if (path !== null && !CLUTTER.test(path)) entries.set(name, { path, size: originalSize })
      return false
    },
  })
  return entries
}

/** Unpacks in steps, so that an entry that is larger than it claims is caught at once. */
function unpack(zip: Uint8Array, entries: Map<string, Entry>): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>()
  const pending = new Map(entries)
  let finishedCount = 0
  const receive = (file: UnzipFile): void => {
    const entry = pending.get(file.name)
    if (!entry) return
    const { path, size } = entry
    pending.delete(file.name)
    const bytes = new Uint8Array(size)
    let filled = 0
    file.ondata = (error, chunk, isLast) => {
      if (error || filled + chunk.length > size) throw new ModelFileError(DAMAGED)
      bytes.set(chunk, filled)
      filled += chunk.length
      if (isLast && filled === size) finishedCount++
    }
    files.set(path, bytes)
    file.start()
  }
  const stream = new Unzip(receive)
  stream.register(UnzipInflate)
  for (let offset = 0; offset < zip.length; offset += STEP_BYTES) {
    stream.push(zip.subarray(offset, offset + STEP_BYTES), offset + STEP_BYTES >= zip.length)
  }
  if (finishedCount !== entries.size) throw new ModelFileError(DAMAGED)
  return files
}

function safePath(name: string): string {
  const parts = name.normalize('NFC').split(/[\\/]/)
  if (parts[0] === '' || /^[a-z]:/i.test(name) || parts.includes('..') || name.includes('\0')) {
    throw new ModelFileError(`The zip holds ${quoteForMessage(name)}, a path that leads out of its folder.`)
  }
  return parts.filter((part) => part !== '' && part !== '.').join('/')
}
