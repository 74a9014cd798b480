import { Readable } from 'node:stream'
import { ZipFile } from 'yazl'
import { readBlob } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import type { Download } from './download.ts'

export type ZipEntry = { path: string } & ({ bytes: Buffer } | { hash: string } | { text: AsyncIterable<string> })

/** Packs as it is sent, with one blob in memory at a time. */
export function zipOf(db: Database, name: string, entries: ZipEntry[]): Download {
  const zip = new ZipFile()
  const content = zip.outputStream as Readable
  zip.on('error', (error: Error) => content.destroy(error))
  for (const entry of entries) {
    if ('bytes' in entry) zip.addBuffer(entry.bytes, entry.path)
    else if ('text' in entry) {
      const stream = Readable.from(entry.text, { objectMode: false }).on('error', (error) => content.destroy(error))
      zip.addReadStream(stream, entry.path)
    } else {
      zip.addReadStreamLazy(entry.path, (done) => {
        readBlob(db, entry.hash).then(
          (bytes) => done(null, Readable.from([bytes])),
          (error: Error) => content.destroy(error),
        )
      })
    }
  }
  zip.end()
  return { name: `${name}.zip`, type: 'application/zip', content }
}
