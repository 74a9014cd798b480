import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { type Lender, MEGABYTE } from '@bale/sandbox'

const MAX_LENT_BYTES = 32 * MEGABYTE

export const CODE_AND_PICTURES = /\.(nls|png|jpe?g|gif|bmp)$/i
export const CODE_DATA_AND_PICTURES = /\.(nls|txt|csv|tsv|dat|asc|png|jpe?g|gif|bmp)$/i

/** Lets a room copy in files of some kinds from a model's own folder: never hidden ones, and never through a link. */
export function folderLender(folder: string, kinds: RegExp): Lender {
  return (path) => {
    if (!kinds.test(path)) return undefined
    try {
      const found = path.split('/').reduce<string | undefined>(findEntry, folder)
      return found && statSync(found).size <= MAX_LENT_BYTES ? readFileSync(found) : undefined
    } catch {
      return undefined
    }
  }
}

function findEntry(folder: string | undefined, name: string): string | undefined {
  if (folder === undefined || name.startsWith('.')) return undefined
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile() || entry.isDirectory())
  const entry =
    entries.find((candidate) => candidate.name === name) ??
    entries.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase())
  return entry && join(folder, entry.name)
}
