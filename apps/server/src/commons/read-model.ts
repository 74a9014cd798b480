import { type Model, ModelFileError, readModelFile } from '@bale/model'
import { MEGABYTE } from '@bale/sandbox'
import { LRUCache } from 'lru-cache'
import { readBlob } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'

export interface Reading {
  /** Undefined for a file that cannot be read as a model. Only an import keeps such a file. */
  model: Model | undefined
  /** What had to be assumed, such as the encoding, in words for the user. */
  notes: string[]
}

/** By the hash of the file, so nothing in it is ever stale. */
const readings = new LRUCache<string, Reading>({ maxSize: 16 * MEGABYTE })

export function modelIn(bytes: Uint8Array): Model | undefined {
  return read(bytes).model
}

export async function storedModel(db: Database, hash: string): Promise<Model | undefined> {
  return (await storedReading(db, hash)).model
}

export async function storedReading(db: Database, hash: string): Promise<Reading> {
  const known = readings.get(hash)
  if (known) return known
  const bytes = await readBlob(db, hash)
  const reading = read(bytes)
  readings.set(hash, reading, { size: bytes.length + 1 })
  return reading
}

function read(bytes: Uint8Array): Reading {
  try {
    const { model, notes } = readModelFile(bytes)
    return { model, notes }
  } catch (error) {
    if (error instanceof ModelFileError) return { model: undefined, notes: [error.message] }
    throw error
  }
}
