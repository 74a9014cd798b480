import { statSync } from 'node:fs'
import { type Backend, DEFAULT_SETTINGS, importLibrary } from '@bale/server'
import { runDataCommand } from '../data-command.ts'
import { importWithProgress } from '../import-library.ts'

const USAGE = `bale import DIR [flags]

Brings the models under DIR into the Commons as its public library, with their folders, files, previews and credits.
Run again, it adds a version to each model that has changed, and removes none.`

export function run(args: string[]): Promise<number> {
  return runDataCommand({ usage: USAGE, objection, run: importFolder }, args)
}

function objection([folder, extra]: string[]): string | undefined {
  if (folder === undefined) return 'Name the folder to import.'
  if (extra !== undefined) return `Unexpected argument: ${extra}`
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? undefined : `There is no folder at ${folder}.`
}

async function importFolder(backend: Backend, [folder]: string[]): Promise<number> {
  const maxMegabytes = DEFAULT_SETTINGS.sandbox.folderMb
  const { added, updated, unchanged, skipped } = await importWithProgress((onProgress) =>
    importLibrary(backend, folder, { maxMegabytes, onProgress }),
  )
  if (added + updated + unchanged + skipped.length === 0) throw new Error(`There are no models under ${folder}.`)
  console.log(`${added} added, ${updated} updated, ${unchanged} unchanged, ${skipped.length} left out`)
  return skipped.length === 0 ? 0 : 1
}
