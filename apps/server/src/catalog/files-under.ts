import { readdir } from 'node:fs/promises'
import { join } from 'node:path'

export interface FoundFile {
  /** From the root, with forward slashes. */
  path: string
  /** False for a link or a device. */
  isPlain: boolean
}

/** All but hidden files, in order of path. Links to folders are not followed. */
export async function filesUnder(root: string, prefix = ''): Promise<FoundFile[]> {
  const entries = await readdir(join(root, prefix), { withFileTypes: true }).catch(() => [])
  const files: FoundFile[] = []
  for (const entry of entries) {
    if (entry.name.startsWith('.')) continue
    if (entry.isDirectory()) files.push(...(await filesUnder(root, `${prefix}${entry.name}/`)))
    else files.push({ path: prefix + entry.name, isPlain: entry.isFile() })
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1))
}
