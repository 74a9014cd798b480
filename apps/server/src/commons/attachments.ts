import { API_LIMITS, type Attachment } from '@bale/protocol/api'
import { and, eq } from 'drizzle-orm'
import { personIn } from '../accounts/users.ts'
import { RequestError } from '../api-error.ts'
import { dropUnusedBlobs, putBlobs } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { lockModel } from './models.ts'
import { attachments } from './schema.ts'

type AttachmentRow = typeof attachments.$inferSelect

export async function attachmentsOf(db: Database, modelId: string): Promise<Attachment[]> {
  const { id, name, description, size, createdAt } = attachments
  const rows = await db
    .select({ id, name, description, size, createdAt, author: personIn(attachments.authorId) })
    .from(attachments)
    .where(eq(attachments.modelId, modelId))
    .orderBy(createdAt, id)
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }))
}

/** @throws RequestError */
export async function attachmentOf(db: Database, modelId: string, id: string): Promise<AttachmentRow> {
  const [attachment] = await db
    .select()
    .from(attachments)
    .where(and(eq(attachments.id, id), eq(attachments.modelId, modelId)))
  if (!attachment) throw new RequestError('not-found', 'There is no such attachment.')
  return attachment
}

export function addAttachment(
  db: Database,
  details: Pick<AttachmentRow, 'modelId' | 'authorId' | 'name' | 'description'>,
  bytes: Uint8Array,
): Promise<string> {
  return db.transaction(async (tx) => {
    const [hash] = await putBlobs(tx, [bytes])
    await lockModel(tx, details.modelId)
    if ((await tx.$count(attachments, eq(attachments.modelId, details.modelId))) >= API_LIMITS.attachmentsOnModel) {
      throw new RequestError('too-large', `A model can have at most ${API_LIMITS.attachmentsOnModel} attachments.`)
    }
    const [{ id }] = await tx
      .insert(attachments)
      .values({ ...details, hash, size: bytes.length })
      .returning()
    return id
  })
}

export async function deleteAttachment(db: Database, { id, hash }: AttachmentRow): Promise<void> {
  await db.delete(attachments).where(eq(attachments.id, id))
  await dropUnusedBlobs(db, [hash])
}

/** Gives the hashes of their blobs, for `dropUnusedBlobs`. */
export async function deleteAttachmentsBy(tx: Database, userId: string): Promise<string[]> {
  const deleted = await tx.delete(attachments).where(eq(attachments.authorId, userId)).returning()
  return deleted.map(({ hash }) => hash)
}
