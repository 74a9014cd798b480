import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { hashOf } from '../../src/database/blobs.ts'

export const LIBRARY = productPath('../shared/netlogo/models')

/** Each file's hash, by its path. */
export function filesOnDisk(root) {
  const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile())
  return Object.fromEntries(paths.map((path) => [path, hashOf(readFileSync(join(root, path)))]))
}

/** The same for all that an imported library gives out: models, their files and their previews. */
export async function downloadLibrary(client) {
  const hashes = {}
  for (let page = 1; ; page++) {
    const { models } = await client.call(api.models, { query: { library: true, sort: 'title', perPage: 100, page } })
    if (models.length === 0) return hashes
    for (const { id, version: n, folder, title, previewUrl } of models) {
      if (folder.startsWith('Bale Samples')) continue
      const download = async (path, endpoint) => {
        const hash = hashOf(await client.call(endpoint, { params: { id, n, path } }))
        const key = posix.join(folder, path)
        hashes[key] = (hashes[key] ?? hash) === hash ? hash : 'differs between models'
      }
      const { fileName, files } = await client.call(api.version, { params: { id, n } })
      await download(fileName, api.uploadedFile)
      for (const { path } of files) await download(path, api.versionFile)
      if (previewUrl) await download(`${title}.png`, api.preview)
    }
  }
}
