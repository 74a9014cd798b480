import { API_LIMITS } from '@bale/protocol/api'
import { like, sql } from 'drizzle-orm'
import type { Draft } from '../commons/draft.ts'
import { setPreview, updateModel } from '../commons/models.ts'
import { modelIn } from '../commons/read-model.ts'
import { saveNewModel, saveVersion } from '../commons/saving.ts'
import { models } from '../commons/schema.ts'
import { hashOf } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { storable } from '../database/queries.ts'
import { creditsOf, licenseOf } from './credits.ts'
import { titleOf } from './description.ts'

export type Outcome = 'added' | 'updated' | 'unchanged'

export interface LibraryEntry {
  libraryPath: string
  folder: string
  /** Its model is read only if it is needed. */
  draft: Draft
  preview: Uint8Array | undefined
}

interface Shelved {
  id: string
  version: number
  previewHash: string | null
  modelHash: string
  /** Each as its hash and path. */
  files: string[]
}

/** The library's models as they are in the database. */
export class Shelf {
  private constructor(
    private readonly db: Database,
    private readonly shelved: Map<string | null, Shelved>,
  ) {}

  static async open(db: Database, pathPrefix: string): Promise<Shelf> {
    const { id, version, previewHash, libraryPath } = models
    const isNewest = sql`model_id = models.id and number = models.version`
    const rows = await db
      .select({
        id,
        version,
        previewHash,
        libraryPath,
        modelHash: sql<string>`(select model_hash from versions where ${isNewest})`,
        files: sql<string[]>`array(select hash || path from version_files where ${isNewest})`,
      })
      .from(models)
      .where(like(libraryPath, `${pathPrefix}%`))
    return new Shelf(db, new Map(rows.map((row) => [row.libraryPath, row])))
  }

  async put({ libraryPath, folder, draft, preview }: LibraryEntry): Promise<Outcome> {
    const { db } = this
    const known = this.shelved.get(libraryPath)
    if (known && holdsSame(known, draft)) {
      if (!preview || hashOf(preview) === known.previewHash) return 'unchanged'
      await setPreview(db, known, preview)
      return 'updated'
    }

    const model = modelIn(draft.modelFile.bytes ?? new Uint8Array())
    const credits = storable(creditsOf(model?.info ?? ''))
    const attribution = { credits, license: licenseOf(credits) }
    const saving = { draft: { ...draft, model }, authorId: null, preview, message: 'Imported from the library' }
    if (known) {
      await db.transaction(async (tx) => {
        await saveVersion(tx, known.id, known.version, saving)
        await updateModel(tx, known.id, attribution)
      })
      return 'updated'
    }
    const title = titleOf(draft.modelFile.path).slice(0, API_LIMITS.titleLength)
    await saveNewModel(
      db,
      { title, libraryPath, folder, visibility: 'public', changeability: 'private', ...attribution },
      saving,
    )
    return 'added'
  }
}

function holdsSame({ modelHash, files }: Shelved, draft: Draft): boolean {
  const hasEveryFile = draft.files.every(({ hash, path }) => files.includes(hash + path))
  return modelHash === draft.modelFile.hash && files.length === draft.files.length && hasEveryFile
}
