/** Models as the API shows them. */
import { api, type CommonsModel, type ModelCard, urlOf } from '@bale/protocol/api'
import { and, count, eq, inArray, isNotNull, sql } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { personIn } from '../accounts/users.ts'
import { summaryOf } from '../catalog/description.ts'
import type { Database } from '../database/database.ts'
import { groupById } from '../groups/groups.ts'
import { findVisibleModel, noSuchModel, type SeenModel, visibleTo } from './access.ts'
import { comments, models, recommendations } from './schema.ts'
import { tagsOfModel } from './tags-column.ts'

const { id, title, folder, visibility, hidden, hubnet, version, description, infoSummary, previewHash } = models
const cardColumns = {
  id,
  title,
  folder,
  visibility,
  hidden,
  hubnet,
  version,
  description,
  infoSummary,
  previewHash,
  recommendations: models.recommendations,
  updatedAt: models.updatedAt,
  owner: personIn(models.ownerId),
  tags: tagsOfModel,
  status: sql<
    ModelCard['status']
  >`(select status from versions where model_id = models.id and number = models.version)`,
}

/** In the order of `ids`. */
export async function cardsOf(db: Database, user: User | null, ids: string[]): Promise<ModelCard[]> {
  if (ids.length === 0) return []
  const rows = await db
    .select(cardColumns)
    .from(models)
    .where(and(inArray(models.id, ids), visibleTo(user)))
  const cards = rows.map(({ description, infoSummary, previewHash, updatedAt, ...card }) => ({
    ...card,
    summary: summaryOf(description) || infoSummary,
    // The hash makes a new picture a new address.
    previewUrl: previewHash && `${urlOf(api.preview, { params: card })}?v=${previewHash.slice(0, 12)}`,
    updatedAt: updatedAt.toISOString(),
  }))
  return cards.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
}

export async function describeModel(db: Database, user: User | null, model: SeenModel): Promise<CommonsModel> {
  const { id, description, license, credits, changeability, previewPending, previewProblem, can, groupId } = model
  const isRecommendation = and(eq(recommendations.modelId, id), eq(recommendations.userId, user?.id ?? ''))
  const [[card], parent, group, forks, commentCount, recommended] = await Promise.all([
    cardsOf(db, user, [id]),
    model.parentId === null ? undefined : findVisibleModel(db, user, model.parentId),
    groupId !== null && (model.isInGroup || can.manage) ? groupById(db, groupId) : undefined,
    db.$count(models, and(eq(models.parentId, id), visibleTo(user))),
    db.$count(comments, and(eq(comments.modelId, id), eq(comments.state, 'shown'))),
    user !== null && db.$count(recommendations, isRecommendation),
  ])
  if (!card) throw noSuchModel()
  return {
    ...card,
    description,
    license,
    credits,
    changeability,
    previewPending,
    previewProblem,
    can,
    forks,
    group: group ? { id: group.id, name: group.name } : null,
    parent: parent ? { modelId: parent.id, version: model.parentVersion ?? 1, title: parent.title } : null,
    comments: commentCount,
    recommended: Boolean(recommended),
    createdAt: model.createdAt.toISOString(),
  }
}

export function libraryFolders(db: Database, user: User | null): Promise<{ path: string; models: number }[]> {
  return db
    .select({ path: sql<string>`${models.folder}`, models: count() })
    .from(models)
    .where(and(isNotNull(models.folder), visibleTo(user)))
    .groupBy(models.folder)
    .orderBy(models.folder)
}
