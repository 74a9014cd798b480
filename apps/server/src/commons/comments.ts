import type { ModelComment } from '@bale/protocol/api'
import { and, eq, getTableColumns, ne } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { personIn } from '../accounts/users.ts'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { comments } from './schema.ts'

type CommentRow = typeof comments.$inferSelect

export const ERASED = { text: '', authorId: null, state: 'deleted' } as const

export async function discussionOf(db: Database, user: User | null, modelId: string): Promise<ModelComment[]> {
  const rows = await db
    .select({ ...getTableColumns(comments), author: personIn(comments.authorId) })
    .from(comments)
    .where(eq(comments.modelId, modelId))
    .orderBy(comments.createdAt, comments.id)

  // A deleted comment is listed only to hold the place of the replies below it.
  const answered = new Set<string | null>()
  for (const { id, parentId, state } of rows.toReversed())
    if (state !== 'deleted' || answered.has(id)) answered.add(parentId)
  const listed = rows.filter(({ id, state }) => state !== 'deleted' || answered.has(id))

  return listed.map(({ id, parentId, author, text, state, createdAt, editedAt }) => {
    const isReadable = state === 'shown' || (user !== null && (user.admin || user.id === author?.id))
    const times = { createdAt: createdAt.toISOString(), editedAt: editedAt?.toISOString() ?? null }
    return { id, parentId, state, ...times, ...(isReadable ? { author, text } : { author: null, text: '' }) }
  })
}

/** @throws RequestError */
export async function commentOf(db: Database, modelId: string, id: string): Promise<CommentRow> {
  const [comment] = await db
    .select()
    .from(comments)
    .where(and(eq(comments.id, id), eq(comments.modelId, modelId), ne(comments.state, 'deleted')))
  if (!comment) throw new RequestError('not-found', 'There is no such comment. It may have been deleted.')
  return comment
}

export async function addComment(db: Database, comment: typeof comments.$inferInsert): Promise<string> {
  if (comment.parentId) await commentOf(db, comment.modelId, comment.parentId)
  const [{ id }] = await db.insert(comments).values(comment).returning()
  return id
}

export async function updateComment(db: Database, id: string, changes: Partial<CommentRow>): Promise<void> {
  await db
    .update(comments)
    .set(changes)
    .where(and(eq(comments.id, id), ne(comments.state, 'deleted')))
}

export async function eraseCommentsBy(db: Database, userId: string): Promise<void> {
  await db.update(comments).set(ERASED).where(eq(comments.authorId, userId))
}
