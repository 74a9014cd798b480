/** Writing versions. Each is one transaction with its files, so that none is ever half there. */
import { and, eq, sql } from 'drizzle-orm'
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core'
import { RequestError } from '../api-error.ts'
import { summaryOf } from '../catalog/description.ts'
import { hashOf, putBlobs } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { storable } from '../database/queries.ts'
import type { Draft } from './draft.ts'
import { type ModelRow, models, tags, versionFiles, versions } from './schema.ts'
import { contentWords, relabelModel } from './words.ts'

export interface Saving {
  draft: Draft
  authorId: string | null
  message: string
  /** Without one, a preview is generated, unless the model has one that was uploaded. */
  preview?: Uint8Array
}

export type ModelDetails = Pick<ModelRow, 'title' | 'visibility' | 'changeability'> & Partial<ModelRow>

export function saveNewModel(
  db: Database,
  details: ModelDetails,
  saving: Saving,
  tagNames: string[] = [],
): Promise<string> {
  return db.transaction(async (tx) => {
    await storeBlobs(tx, saving)
    const [{ id }] = await tx
      .insert(models)
      .values({ previewPending: true, ...details, ...factsOf(saving), version: 1 })
      .returning({ id: models.id })
    await insertVersion(tx, id, 1, saving)
    const newTags = [...new Set(tagNames)].map((tag) => ({ modelId: id, tag, authorId: saving.authorId }))
    if (newTags.length > 0) await tx.insert(tags).values(newTags)
    await relabelModel(tx, id)
    return id
  })
}

/** @throws RequestError if `base` is not the newest version. Of two that save from one base, the second is refused. */
export function saveVersion(db: Database, id: string, base: number, saving: Saving): Promise<number> {
  return db.transaction(async (tx) => {
    await storeBlobs(tx, saving)
    const changes: PgUpdateSetSource<typeof models> = {
      previewPending: sql`not ${models.previewUploaded}`,
      ...factsOf(saving),
      version: base + 1,
      updatedAt: sql`now()`,
    }
    const { rowCount } = await tx
      .update(models)
      .set(changes)
      .where(and(eq(models.id, id), eq(models.version, base)))
    if (rowCount === 0) throw staleBase(base)
    await insertVersion(tx, id, base + 1, saving)
    return base + 1
  })
}

export function staleBase(base: number): RequestError {
  const advice = 'Nothing was saved. Look at what has changed, then save again from the newest, or fork.'
  return new RequestError('conflict', `Version ${base} is not this model’s newest. ${advice}`)
}

export function uploadedPreview(bytes: Uint8Array): Partial<ModelRow> {
  return { previewHash: hashOf(bytes), previewUploaded: true, previewPending: false, previewProblem: null }
}

/** What a model's row repeats of its newest version. */
function factsOf({ draft: { model }, preview }: Saving) {
  return {
    ...(preview && uploadedPreview(preview)),
    hubnet: Boolean(model?.clientWidgets.length),
    infoSummary: storable(summaryOf(model?.info ?? '')),
    contentWords: contentWords(model?.info ?? '', model?.code ?? ''),
  }
}

async function storeBlobs(tx: Database, { draft, preview }: Saving): Promise<void> {
  const contents = new Set([draft.upload, draft.modelFile, ...draft.files].map(({ bytes }) => bytes)).add(preview)
  await putBlobs(
    tx,
    [...contents].filter((bytes) => bytes !== undefined),
  )
}

async function insertVersion(tx: Database, modelId: string, number: number, saving: Saving): Promise<void> {
  const { modelFile, upload, files, checked } = saving.draft
  await tx.insert(versions).values({
    modelId,
    number,
    message: saving.message,
    authorId: saving.authorId,
    fileName: modelFile.path,
    size: modelFile.size,
    modelHash: modelFile.hash,
    uploadName: upload.path,
    uploadHash: upload.hash,
    ...checked,
  })
  const rows = files.map(({ path, hash, size }) => ({ modelId, number, path, hash, size }))
  if (rows.length > 0) await tx.insert(versionFiles).values(rows)
}
