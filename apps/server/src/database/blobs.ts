import { createHash } from 'node:crypto'
import { eq, inArray } from 'drizzle-orm'
import { type Database, violates } from './database.ts'
import { blobs } from './schema.ts'

export function hashOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex')
}

/** Stores files and gives their hashes. Call it in the transaction that refers to them. */
export async function putBlobs(tx: Database, files: Uint8Array[]): Promise<string[]> {
  const hashes = files.map(hashOf)
  const missing = new Map(hashes.map((hash, index) => [hash, files[index]]))
  while (missing.size > 0) {
    // In one order, so that two uploads cannot deadlock. The lock holds off `dropUnusedBlobs`.
    const wanted = [...missing.keys()].sort()
    const present = await tx
      .select({ hash: blobs.hash })
      .from(blobs)
      .where(inArray(blobs.hash, wanted))
      .for('key share')
    for (const { hash } of present) missing.delete(hash)
    for (const hash of wanted) {
      const bytes = missing.get(hash)
      const added = bytes && (await tx.insert(blobs).values({ hash, bytes }).onConflictDoNothing())
      if (added?.rowCount) missing.delete(hash)
    }
  }
  return hashes
}

export async function readBlob(db: Database, hash: string): Promise<Uint8Array> {
  const [blob] = await db.select({ bytes: blobs.bytes }).from(blobs).where(eq(blobs.hash, hash))
  if (!blob) throw new Error(`There is no blob ${hash}.`)
  return blob.bytes
}

/** Deletes those of the blobs that nothing refers to any more. Call it after the transaction that let go of them. */
export async function dropUnusedBlobs(db: Database, hashes: Iterable<string | null>): Promise<void> {
  for (const hash of new Set(hashes)) {
    try {
      if (hash !== null) await db.delete(blobs).where(eq(blobs.hash, hash))
    } catch (error) {
      if (!violates(error, 'foreign-key')) throw error
    }
  }
}
