import type { Chunk, PartChanges } from './room-store.ts'

const CHUNK_BYTES = 256 * 1024

/** A room as named runs of bytes, which never change once made. Null stands for one that is stored already. */
export type Parts = ReadonlyMap<string, Uint8Array | null>

/** What to write so that a store holding `before` holds `after`. Without `before`, it may hold anything. */
export function changesBetween(before: Parts | null, after: Parts): PartChanges {
  const changes: PartChanges = { chunks: [], emptied: [] }
  if (!before || [...before.keys()].some((name) => !after.has(name))) changes.keptOnly = [...after.keys()]
  for (const [name, bytes] of after) {
    const old = before?.get(name)
    if (bytes === null || bytes === old) continue
    const chunks = chunksOf(name, bytes)
    const oldChunks = old ? chunksOf(name, old) : []
    const mayHaveExtraChunks = old ? oldChunks.length > chunks.length : !before || before.has(name)
    if (mayHaveExtraChunks) changes.emptied.push(name)
    changes.chunks.push(...chunks.filter((chunk, index) => mayHaveExtraChunks || !isSame(chunk, oldChunks.at(index))))
  }
  return changes
}

export function areEmpty({ chunks, keptOnly }: PartChanges): boolean {
  return chunks.length === 0 && !keptOnly
}

/** An empty part has one empty chunk. */
function chunksOf(name: string, bytes: Uint8Array): Chunk[] {
  return Array.from({ length: Math.max(1, Math.ceil(bytes.length / CHUNK_BYTES)) }, (_, chunk) => ({
    name,
    chunk,
    bytes: bytes.subarray(chunk * CHUNK_BYTES, (chunk + 1) * CHUNK_BYTES),
  }))
}

function isSame({ bytes }: Chunk, old: Chunk | undefined): boolean {
  if (old?.bytes.length !== bytes.length) return false
  const isSameMemory = old.bytes.buffer === bytes.buffer && old.bytes.byteOffset === bytes.byteOffset
  return isSameMemory || Buffer.compare(old.bytes, bytes) === 0
}
