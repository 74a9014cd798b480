import type { Relative } from '@bale/protocol/api'
import { and, inArray } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import { personIn } from '../accounts/users.ts'
import type { Database } from '../database/database.ts'
import { visibleTo } from './access.ts'
import { models } from './schema.ts'

/** Beyond this, only the model's own line of descent is added. */
const MAX_RELATIVES = 1000
const MAX_GENERATIONS = 100

/** A model that the user may not see ends the tree there, so that not even its place shows. */
export async function familyOf(db: Database, user: User | null, id: string): Promise<Relative[]> {
  async function select(column: typeof models.id | typeof models.parentId, ids: string[]): Promise<Relative[]> {
    const { id, title, parentId, parentVersion, createdAt } = models
    const rows = await db
      .select({ id, title, parentId, parentVersion, createdAt, owner: personIn(models.ownerId) })
      .from(models)
      .where(and(inArray(column, ids), visibleTo(user)))
      .orderBy(createdAt, id)
      .limit(MAX_RELATIVES)
    return rows.map(({ parentId, parentVersion, createdAt, ...relative }) => ({
      ...relative,
      parent: parentId === null ? null : { modelId: parentId, version: parentVersion ?? 1 },
      createdAt: createdAt.toISOString(),
    }))
  }

  const line: Relative[] = []
  for (let next: string | undefined = id; next !== undefined && line.length < MAX_GENERATIONS;) {
    const found: Relative[] = await select(models.id, [next])
    line.unshift(...found)
    next = found.at(0)?.parent?.modelId
  }
  if (line.length === 0) return []
  line[0].parent = null

  const family = new Map(line.map((relative) => [relative.id, relative]))
  let generation = line
  for (let depth = 0; generation.length > 0 && depth < MAX_GENERATIONS; depth++) {
    const children = await select(
      models.parentId,
      generation.map((relative) => relative.id),
    )
    generation = children.filter((child) => !family.has(child.id)).slice(0, MAX_RELATIVES - family.size)
    for (const child of generation) family.set(child.id, child)
  }
  return [...family.values()]
}
