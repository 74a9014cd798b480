import { eq } from 'drizzle-orm'
import { deleteAttachmentsBy } from '../commons/attachments.ts'
import { eraseCommentsBy } from '../commons/comments.ts'
import { deleteModels } from '../commons/models.ts'
import { withdrawRecommendationsBy } from '../commons/recommendations.ts'
import { models } from '../commons/schema.ts'
import { dropUnusedBlobs } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { leaveAllGroups } from '../groups/groups.ts'
import { users } from './schema.ts'

/** Versions saved and tags put on other people's models stay, without a name. */
export async function deleteAccount(db: Database, userId: string): Promise<void> {
  const freedBlobs = await db.transaction(async (tx) => {
    await leaveAllGroups(tx, userId)
    await eraseCommentsBy(tx, userId)
    await withdrawRecommendationsBy(tx, userId)
    const freed = [...(await deleteAttachmentsBy(tx, userId)), ...(await deleteModels(tx, eq(models.ownerId, userId)))]
    await tx.delete(users).where(eq(users.id, userId))
    return freed
  })
  await dropUnusedBlobs(db, freedBlobs)
}
