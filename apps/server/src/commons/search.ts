import type { ModelSearch } from '@bale/protocol/api'
import { and, desc, eq, isNotNull, isNull, like, not, or, type SQL, sql } from 'drizzle-orm'
import type { User } from '../accounts/schema.ts'
import type { Database } from '../database/database.ts'
import { likeLiteral, offsetOf } from '../database/queries.ts'
import { groupIdsOf } from '../groups/groups.ts'
import { changeableBy, visibleTo } from './access.ts'
import { models } from './schema.ts'
import { matcherOf } from './words.ts'

/** Counting stops here, or just past the page, so that a common word costs no more in a large Commons. */
const COUNTED_MATCHES = 1000

const NEWEST_FIRST = [desc(models.updatedAt), desc(models.id)]
const ORDERS: Record<ModelSearch['sort'], SQL[]> = {
  relevance: NEWEST_FIRST,
  updated: NEWEST_FIRST,
  title: [sql`lower(${models.title})`, sql`${models.id}`],
  recommended: [desc(models.recommendations), ...NEWEST_FIRST],
}

export interface Matches {
  ids: string[]
  total: number
  totalCapped: boolean
}

/** One stretch of the results. */
interface Tier {
  where: SQL | undefined
  order: SQL[]
}

export async function searchModels(db: Database, user: User | null, search: ModelSearch): Promise<Matches> {
  const filters = and(visibleTo(user), ...filtersOf(search, user))
  const order = ORDERS[search.sort]
  if (!search.q) {
    const [counted, ids] = await Promise.all([
      count(db, filters, search),
      page(db, [{ where: filters, order }], search),
    ])
    return { ...counted, ids }
  }

  const { inLabels, anywhere, rank } = matcherOf(search.q)
  const matches = and(filters, or(inLabels, anywhere))
  const byRelevance = [
    { where: and(filters, inLabels), order: [desc(rank), sql`length(${models.title})`, ...order] },
    { where: and(filters, anywhere, not(inLabels)), order },
  ]
  // Testing a row for a word means unpacking all its words, a cost that the planner does not see. So the word
  // indexes must be used, unless matches are so common that a walk in sorted order soon fills the page.
  return db.transaction(async (tx) => {
    await tx.execute(sql`set local enable_seqscan = off; set local enable_indexscan = off; set local jit = off`)
    const counted = await count(tx, matches, search)
    if (counted.total === 0) return { ...counted, ids: [] }
    if (counted.totalCapped) await tx.execute(sql`set local enable_indexscan = on`)
    const tiers = search.sort === 'relevance' ? byRelevance : [{ where: matches, order }]
    return { ...counted, ids: await page(tx, tiers, search) }
  })
}

function* filtersOf(search: ModelSearch, user: User | null): Generator<SQL | undefined> {
  const { tag, author, group, hubnet, library, folder, changeable, recommendedBy, hidden } = search
  if (tag !== undefined) yield sql`${models.id} in (select model_id from tags where tag = ${tag})`
  if (author !== undefined) yield eq(models.ownerId, author)
  // Which models are a group's is for its members to know.
  if (group !== undefined)
    yield user ? and(eq(models.groupId, group), sql`${group} in ${groupIdsOf(user.id)}`) : sql`false`
  if (hubnet !== undefined) yield eq(models.hubnet, hubnet)
  if (library !== undefined) yield library ? isNotNull(models.folder) : isNull(models.folder)
  if (folder === '') yield isNotNull(models.folder)
  if (folder) yield or(eq(models.folder, folder), like(models.folder, `${likeLiteral(folder)}/%`))
  if (changeable) yield changeableBy(user)
  if (recommendedBy) yield sql`${models.id} in (select model_id from recommendations where user_id = ${recommendedBy})`
  if (hidden !== undefined) yield eq(models.hidden, hidden)
}

async function count(db: Database, where: SQL | undefined, search: ModelSearch): Promise<Omit<Matches, 'ids'>> {
  const cap = Math.max(COUNTED_MATCHES, offsetOf(search) + search.perPage + 1)
  const some = sql`select from ${models} where ${where} limit ${cap + 1}`
  const { rows } = await db.execute<{ found: number }>(sql`select count(*)::int as found from (${some}) matches`)
  return { total: Math.min(rows[0].found, cap), totalCapped: rows[0].found > cap }
}

/** Postgres reads a later tier only if the earlier ones do not fill the page. */
async function page(db: Database, tiers: Tier[], search: ModelSearch): Promise<string[]> {
  const offset = offsetOf(search)
  const selections = tiers.map(({ where, order }) => {
    const sorted = sql`order by ${sql.join(order, sql`, `)} limit ${offset + search.perPage}`
    return sql`(select ${models.id} from ${models} where ${where} ${sorted})`
  })
  const all = sql.join(selections, sql` union all `)
  const { rows } = await db.execute<{ id: string }>(
    sql`select id from (${all}) tiers limit ${search.perPage} offset ${offset}`,
  )
  return rows.map(({ id }) => id)
}
