import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A path within the installed product, whether this code runs from its source or from a bundle. */
export function productPath(relativePath: string): string {
  let folder = dirname(fileURLToPath(import.meta.url))
  while (!existsSync(join(folder, 'bin', 'bale.js'))) {
    if (folder === dirname(folder)) throw new Error('Bale cannot find its own files: bin/bale.js is missing.')
    folder = dirname(folder)
  }
  return join(folder, relativePath)
}
