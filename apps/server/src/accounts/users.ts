import type { Account, Person, Profile } from '@bale/protocol/api'
import { count, eq, ilike, or, type SQL, sql } from 'drizzle-orm'
import type { AnyPgColumn } from 'drizzle-orm/pg-core'
import { RequestError } from '../api-error.ts'
import { type Database, violates } from '../database/database.ts'
import { likeLiteral, offsetOf, type Paging } from '../database/queries.ts'
import { revokeCredentials } from './credentials.ts'
import { hashPassword } from './passwords.ts'
import { type User, users } from './schema.ts'

export function profileOf({ id, name, bio, createdAt }: User): Profile {
  return { id, name, bio, createdAt: createdAt.toISOString() }
}

export function accountOf(user: User): Account {
  return { ...profileOf(user), email: user.email, admin: user.admin, suspended: user.suspended }
}

/** For a query's list of columns: the user whom another column names. */
export function personIn(column: AnyPgColumn): SQL<Person | null> {
  return sql`(select json_build_object('id', person.id, 'name', person.name) from users person where person.id = ${column})`
}

export async function userById(db: Database, id: string): Promise<User> {
  const [user] = await db.select().from(users).where(eq(users.id, id))
  if (!user) throw new RequestError('not-found', 'There is no such user.')
  return user
}

export async function userByEmail(db: Database, email: string): Promise<User | undefined> {
  const [user] = await db.select().from(users).where(eq(users.email, email.trim().toLowerCase()))
  return user
}

export async function findUsers(db: Database, text: string, paging: Paging): Promise<{ total: number; found: User[] }> {
  const pattern = `%${likeLiteral(text)}%`
  const matches = or(ilike(users.name, pattern), ilike(users.email, pattern))
  const [{ total }] = await db.select({ total: count() }).from(users).where(matches)
  const found = await db
    .select()
    .from(users)
    .where(matches)
    .orderBy(users.email)
    .limit(paging.perPage)
    .offset(offsetOf(paging))
  return { total, found }
}

export async function createUser(
  db: Database,
  given: { email: string; name: string; password: string },
): Promise<User> {
  const values = { email: given.email, name: given.name, passwordHash: await hashPassword(given.password) }
  const [user] = await db.insert(users).values(values).returning().catch(refuseTakenAddress)
  return user
}

export async function updateUser(db: Database, id: string, changes: Partial<User>): Promise<User> {
  const [user] = await db
    .update(users)
    .set({ ...changes, id })
    .where(eq(users.id, id))
    .returning()
    .catch(refuseTakenAddress)
  if (!user) throw new RequestError('not-found', 'There is no such user.')
  return user
}

/** Signs every browser out, but the one that holds `sparedSession`. */
export async function setPassword(db: Database, id: string, password: string, sparedSession?: string): Promise<User> {
  const passwordHash = await hashPassword(password)
  return db.transaction(async (tx) => {
    await revokeCredentials(tx, id, ['session', 'reset'], sparedSession)
    return updateUser(tx, id, { passwordHash })
  })
}

function refuseTakenAddress(error: unknown): never {
  if (!violates(error, 'unique')) throw error
  throw new RequestError('conflict', 'There is already an account with this e-mail address.')
}
