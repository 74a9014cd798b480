/** Who may see and change a model. Every query that lists or finds models goes through `visibleTo`. */
import type { CommonsModel } from '@bale/protocol/api'
import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { groupIdsOf } from '../groups/groups.ts'
import { type ModelRow, models } from './schema.ts'

const { labelWords: _labels, contentWords: _content, ...columns } = getTableColumns(models)
/** All but the words for search, which are large. */
export const modelColumns = columns

export type StoredModel = Omit<ModelRow, 'labelWords' | 'contentWords'>
export type SeenModel = StoredModel & { can: CommonsModel['can']; isInGroup: boolean }

/** An admin sees what is hidden, but no more of what is private than anyone else. */
export function visibleTo(user: User | null): SQL {
  if (!user) return sql`(${models.visibility} = 'public' and not ${models.hidden})`
  const isShown = user.admin ? sql`true` : sql`not ${models.hidden}`
  return sql`(${models.ownerId} = ${user.id} or (${isShown} and ${isAmong(models.visibility, user)}))`
}

/** Together with `visibleTo`. */
export function changeableBy(user: User | null): SQL {
  return user ? sql`(${models.ownerId} = ${user.id} or ${isAmong(models.changeability, user)})` : sql`false`
}

function isAmong(audience: typeof models.visibility | typeof models.changeability, user: User): SQL {
  return sql`(${audience} = 'public' or (${audience} = 'group' and ${models.groupId} in ${groupIdsOf(user.id)}))`
}

export async function findVisibleModel(db: Database, user: User | null, id: string): Promise<SeenModel | undefined> {
  const isInGroup = user ? sql`${models.groupId} in ${groupIdsOf(user.id)}` : sql`false`
  const [found] = await db
    .select({
      ...modelColumns,
      mayChange: sql<boolean>`(${changeableBy(user)}) is true`,
      isInGroup: sql<boolean>`(${isInGroup}) is true`,
    })
    .from(models)
    .where(and(eq(models.id, id), visibleTo(user)))
  if (!found) return undefined
  const { mayChange, ...model } = found
  return { ...model, can: { change: mayChange, manage: model.ownerId === user?.id, moderate: user?.admin ?? false } }
}

/** @throws RequestError, the same for a model that is private as for one that does not exist. */
export async function visibleModel(db: Database, user: User | null, id: string): Promise<SeenModel> {
  const model = await findVisibleModel(db, user, id)
  if (!model) throw noSuchModel()
  return model
}

export async function changeableModel(db: Database, user: User, id: string): Promise<SeenModel> {
  const model = await visibleModel(db, user, id)
  if (!model.can.change)
    throw new RequestError('forbidden', 'You may not change this model. Fork it, and change your copy.')
  return model
}

export async function ownModel(db: Database, user: User, id: string): Promise<SeenModel> {
  const model = await visibleModel(db, user, id)
  if (!model.can.manage) throw new RequestError('forbidden', 'Only the model’s owner can do this.')
  return model
}

export function noSuchModel(): RequestError {
  return new RequestError('not-found', 'There is no such model, or you may not see it.')
}
