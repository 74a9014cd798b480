import { type Model, ModelFileError, readModel } from '@bale/model'
import { LRUCache } from 'lru-cache'
import { MEGABYTE } from '@bale/sandbox'
import { readBlob } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'

/** By the hash of the file, so nothing in it is ever stale. */
const readModels = new LRUCache<string, { model: Model | undefined }>({ maxSize: 16 * MEGABYTE })

/** Undefined for a file that cannot be read as a model. Only an import keeps such a file. */
export function modelIn(bytes: Uint8Array): Model | undefined {
  try {
    return readModel(bytes)
  } catch (error) {
    if (error instanceof ModelFileError) return undefined
    throw error
  }
}

export async function storedModel(db: Database, hash: string): Promise<Model | undefined> {
  const known = readModels.get(hash)
  if (known) return known.model
  const bytes = await readBlob(db, hash)
  const model = modelIn(bytes)
  readModels.set(hash, { model }, { size: bytes.length + 1 })
  return model
}
