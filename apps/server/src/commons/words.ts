/** The words that search knows a model by. They are cut here, since Postgres would take code for markup and paths. */
import { eq, type SQL, sql } from 'drizzle-orm'
import { users } from '../accounts/schema.ts'
import type { Database } from '../database/database.ts'
import { models } from './schema.ts'
import { tagsOfModel } from './tags-column.ts'

const MAX_WORD_LENGTH = 60
/** Postgres allows a megabyte for one model's words. */
const MAX_INDEXED_CHARACTERS = 150_000
const MAX_READ_CHARACTERS = 1_000_000
const MAX_SEARCH_WORDS = 12

/** Such as `wolves` and `hubnet-send`, in lower case and without accents. */
function namesIn(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const names = plain.split(/[^\p{L}\p{N}-]+/u).filter((name) => name.length <= MAX_WORD_LENGTH && /[^-]/.test(name))
  return [...new Set(names)]
}

const partsOf = (name: string): string[] => name.split('-').filter(Boolean)
const joined = (name: string): string => name.replaceAll('-', '')

/** A hyphenated name is found whole, and by each of its parts. */
function indexedText(text: string): string {
  const words = new Set(namesIn(text).flatMap((name) => [...partsOf(name), joined(name)]))
  return [...words].join(' ').slice(0, MAX_INDEXED_CHARACTERS)
}

export function contentWords(info: string, code: string): SQL {
  const text = [info, code].map((part) => part.slice(0, MAX_READ_CHARACTERS)).join('\n')
  return sql`strip(to_tsvector('english', ${indexedText(text)}))`
}

/** Each word both as it is, for matching what is half typed, and as its stem. */
function weighted(weight: 'A' | 'B' | 'C', text: string): SQL {
  const words = indexedText(text)
  return sql`setweight(to_tsvector('simple', ${words}) || to_tsvector('english', ${words}), ${weight})`
}

/** Call it after any change to a model's title, description, tags or folder. */
export function relabelModel(tx: Database, id: string): Promise<void> {
  return relabel(tx, eq(models.id, id))
}

export function relabelModelsOf(tx: Database, ownerId: string): Promise<void> {
  return relabel(tx, eq(models.ownerId, ownerId))
}

async function relabel(tx: Database, which: SQL): Promise<void> {
  const { id, title, description, folder } = models
  const rows = await tx
    .select({ id, title, description, folder, owner: users.name, tags: tagsOfModel })
    .from(models)
    .leftJoin(users, eq(users.id, models.ownerId))
    .where(which)
  for (const row of rows) {
    const labels = [...row.tags, row.owner, row.folder].join(' ')
    const labelWords = sql`${weighted('A', row.title)} || ${weighted('B', labels)} || ${weighted('C', row.description)}`
    await tx.update(models).set({ labelWords }).where(eq(models.id, row.id))
  }
}

export interface Matcher {
  /** The labels hold every word. The last may be only begun. */
  inLabels: SQL
  /** The labels, the Info tab and the code hold every word between them. */
  anywhere: SQL
  rank: SQL
}

export function matcherOf(search: string): Matcher {
  const names = namesIn(search).slice(0, MAX_SEARCH_WORDS)
  const words = names.flatMap(partsOf).slice(0, MAX_SEARCH_WORDS)
  if (words.length === 0) return { inLabels: sql`false`, anywhere: sql`false`, rank: sql`0::real` }
  // Words hold only letters and digits, so none can be taken for an operator.
  const eachWord = words.map((word, index) => {
    const typed = index === words.length - 1 ? `${word}:*` : word
    return sql`(to_tsquery('simple', ${typed}) || plainto_tsquery('english', ${word}))`
  })
  const inLabels = sql`(${sql.join(eachWord, sql` && `)})`
  const stems = sql`plainto_tsquery('english', ${names.map(joined).join(' ')})`
  return {
    inLabels: sql`${models.labelWords} @@ ${inLabels}`,
    anywhere: sql`(${models.labelWords} || ${models.contentWords}) @@ ${stems}`,
    rank: sql`ts_rank(${models.labelWords}, ${inLabels})`,
  }
}
