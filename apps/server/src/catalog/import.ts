import { readFile, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { decodeText, formatOfName } from '@bale/model'
import { API_LIMITS } from '@bale/protocol/api'
import { MEGABYTE, productPath } from '@bale/sandbox'
import pLimit from 'p-limit'
import { RequestError } from '../api-error.ts'
import { pictureTypeOf } from '../api/download.ts'
import { checkLimits, type Draft, draftFile } from '../commons/draft.ts'
import { type Connection, withLock } from '../database/database.ts'
import { LOCKS } from '../database/locks.ts'
import { childModelsOf } from './child-models.ts'
import { companionsOf, folderOf, type LibraryModel, previewPathOf } from './companions.ts'
import { filesUnder } from './files-under.ts'
import { type Outcome, Shelf } from './shelf.ts'

const MODELS_AT_ONCE = 4

export interface ImportOptions {
  /** The most that a model and its files may hold. */
  maxMegabytes: number
  onProgress?: (done: number, total: number) => void
}

export type ImportReport = Record<Outcome, number> & { skipped: { path: string; reason: string }[] }

/** Brings in every model under a folder. One that has changed since the last import gets a new version. */
export function importLibrary(connection: Connection, root: string, options: ImportOptions): Promise<ImportReport> {
  return importFolder(connection, root, { source: 'library', topFolder: '' }, options)
}

export function importSamples(connection: Connection, options: ImportOptions): Promise<ImportReport> {
  return importFolder(connection, productPath('models'), { source: 'sample', topFolder: 'Bale Samples' }, options)
}

async function importFolder(
  { db, pool }: Connection,
  root: string,
  place: { source: string; topFolder: string },
  { maxMegabytes, onProgress }: ImportOptions,
): Promise<ImportReport> {
  const report: ImportReport = { added: 0, updated: 0, unchanged: 0, skipped: [] }
  const found = await filesUnder(root)
  const modelPaths = found.map(({ path }) => path).filter((path) => formatOfName(path) !== null)
  const otherPaths = found.filter(({ path, isPlain }) => isPlain && formatOfName(path) === null).map(({ path }) => path)

  async function read(path: string): Promise<Uint8Array> {
    const stats = await stat(join(root, path))
    if (!stats.isFile()) throw new RequestError('bad-request', `${path} is not a file.`)
    if (stats.size > maxMegabytes * MEGABYTE)
      throw new RequestError('too-large', `${path} is larger than ${maxMegabytes} MB.`)
    return readFile(join(root, path))
  }

  const models: LibraryModel[] = []
  for (const path of modelPaths) {
    // One that cannot be read is reported below.
    models.push({
      path,
      text: await read(path).then(
        (bytes) => decodeText(bytes).toLowerCase(),
        () => '',
      ),
    })
  }
  const companions = companionsOf(models, otherPaths)
  const children = new Map(models.map((model) => [model.path, childModelsOf(model, modelPaths)]))

  /** By the name that each has in the model's room. */
  function filesOf(path: string): Map<string, string> {
    const files = new Map<string, string>()
    const addCompanions = (owner: string, folder: string): void => {
      for (const file of companions.get(owner) ?? []) files.set(folder + file.slice(folderOf(owner).length), file)
    }
    for (const child of children.get(path) ?? []) {
      files.set(child.name, child.path)
      addCompanions(child.path, folderOf(child.name))
    }
    addCompanions(path, '')
    return files
  }

  async function importModel(shelf: Shelf, path: string): Promise<Outcome> {
    const modelFile = draftFile(basename(path), await read(path))
    const draft: Draft = { modelFile, upload: modelFile, files: [], model: undefined }
    for (const [name, file] of filesOf(path)) {
      draft.files.push(draftFile(name, await read(file)))
      checkLimits(draft, maxMegabytes)
    }
    const picture = otherPaths.includes(previewPathOf(path)) ? await read(previewPathOf(path)) : undefined
    const isPreview = picture && pictureTypeOf(picture) && picture.length <= API_LIMITS.previewMb * MEGABYTE
    const folder = `${place.topFolder}/${folderOf(path)}`.replace(/^\/|\/$/g, '')
    return shelf.put({
      libraryPath: `${place.source}:${path}`,
      folder,
      draft,
      preview: isPreview ? picture : undefined,
    })
  }

  await withLock(pool, LOCKS.libraryImport, async () => {
    const shelf = await Shelf.open(db, `${place.source}:`)
    let done = 0
    const limit = pLimit(MODELS_AT_ONCE)
    async function attempt(path: string): Promise<void> {
      try {
        report[await importModel(shelf, path)]++
      } catch (error) {
        if (!isFaultOfFile(error)) throw error
        report.skipped.push({ path, reason: error.message })
      }
      onProgress?.(++done, modelPaths.length)
    }
    await Promise.all(modelPaths.map((path) => limit(attempt, path)))
  })
  return report
}

/** As against one of the database, which ends the import. */
function isFaultOfFile(error: unknown): error is Error {
  return error instanceof RequestError || (error instanceof Error && 'syscall' in error && 'path' in error)
}
