import { eq, inArray, type SQL } from 'drizzle-orm'
import { dropUnusedBlobs, putBlobs } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { noSuchModel, type StoredModel } from './access.ts'
import { uploadedPreview } from './saving.ts'
import { attachments, type ModelRow, models, versionFiles, versions } from './schema.ts'
import { relabelModel } from './words.ts'

export async function updateModel(db: Database, id: string, changes: Partial<ModelRow>): Promise<void> {
  await db.transaction(async (tx) => {
    await tx
      .update(models)
      .set({ ...changes, id })
      .where(eq(models.id, id))
    if (changes.title !== undefined || changes.description !== undefined) await relabelModel(tx, id)
  })
}

/** Holds off other changes to the model until the transaction ends. */
export async function lockModel(tx: Database, id: string): Promise<void> {
  const locked = await tx.select({ id: models.id }).from(models).where(eq(models.id, id)).for('no key update')
  if (locked.length === 0) throw noSuchModel()
}

export async function setPreview(
  db: Database,
  model: Pick<StoredModel, 'id' | 'previewHash'>,
  bytes: Uint8Array,
): Promise<void> {
  await db.transaction(async (tx) => {
    await putBlobs(tx, [bytes])
    await tx.update(models).set(uploadedPreview(bytes)).where(eq(models.id, model.id))
  })
  await dropUnusedBlobs(db, [model.previewHash])
}

/** Gives the hashes of the blobs that they held, for `dropUnusedBlobs` once the transaction has ended. */
export async function deleteModels(tx: Database, which: SQL): Promise<(string | null)[]> {
  const ids = tx.select({ id: models.id }).from(models).where(which)
  const held = [
    await tx.select({ hash: models.previewHash }).from(models).where(which).for('update'),
    await tx.select({ hash: versions.modelHash }).from(versions).where(inArray(versions.modelId, ids)),
    await tx.select({ hash: versions.uploadHash }).from(versions).where(inArray(versions.modelId, ids)),
    await tx.selectDistinct({ hash: versionFiles.hash }).from(versionFiles).where(inArray(versionFiles.modelId, ids)),
    await tx.select({ hash: attachments.hash }).from(attachments).where(inArray(attachments.modelId, ids)),
  ]
  await tx.delete(models).where(which)
  return held.flat().map(({ hash }) => hash)
}

export async function deleteModel(db: Database, id: string): Promise<void> {
  await dropUnusedBlobs(db, await db.transaction((tx) => deleteModels(tx, eq(models.id, id))))
}
