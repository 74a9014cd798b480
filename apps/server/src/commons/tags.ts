import { API_LIMITS } from '@bale/protocol/api'
import { and, count, desc, eq, like } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { likeLiteral } from '../database/queries.ts'
import { type SeenModel, visibleTo } from './access.ts'
import { lockModel } from './models.ts'
import { models, tags } from './schema.ts'
import { relabelModel } from './words.ts'

const LISTED_TAGS = 100

export function commonTags(db: Database, user: User | null, start: string): Promise<{ tag: string; models: number }[]> {
  return db
    .select({ tag: tags.tag, models: count() })
    .from(tags)
    .innerJoin(models, eq(models.id, tags.modelId))
    .where(and(like(tags.tag, `${likeLiteral(start)}%`), visibleTo(user)))
    .groupBy(tags.tag)
    .orderBy(desc(count()), tags.tag)
    .limit(LISTED_TAGS)
}

export function addTag(db: Database, user: User, modelId: string, tag: string): Promise<void> {
  return db.transaction(async (tx) => {
    await lockModel(tx, modelId)
    await tx.insert(tags).values({ modelId, tag, authorId: user.id }).onConflictDoNothing()
    if ((await tx.$count(tags, eq(tags.modelId, modelId))) > API_LIMITS.tagsOnModel) {
      throw new RequestError('bad-request', `A model can have at most ${API_LIMITS.tagsOnModel} tags.`)
    }
    await relabelModel(tx, modelId)
  })
}

export function removeTag(db: Database, user: User, { id, can }: SeenModel, tag: string): Promise<void> {
  return db.transaction(async (tx) => {
    await lockModel(tx, id)
    const [removed] = await tx
      .delete(tags)
      .where(and(eq(tags.modelId, id), eq(tags.tag, tag)))
      .returning()
    if (removed && removed.authorId !== user.id && !can.change && !can.moderate) {
      throw new RequestError('forbidden', 'Only whoever added a tag, or may change the model, can remove it.')
    }
    await relabelModel(tx, id)
  })
}
