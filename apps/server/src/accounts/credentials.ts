import { randomBytes } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { fastifyCookie } from '@fastify/cookie'
import { and, eq, gt, inArray, isNull, lt, ne, or, type SQL } from 'drizzle-orm'
import { hashOf } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { credentials, type User, users } from './schema.ts'

export type Credential = typeof credentials.$inferSelect
type Kind = Credential['kind']

export const SESSION_COOKIE = 'bale_session'
const HOUR_MS = 3_600_000
export const LIFETIME_MS = { session: 30 * 24 * HOUR_MS, reset: 2 * HOUR_MS, token: undefined }
/** Tells an API token from a room's secret, which comes in the same header. */
const TOKEN_PREFIX = 'bale_'

/** Who a request or a socket's handshake is from, by API token or session cookie. A suspended user is nobody. */
export async function identify(db: Database, headers: IncomingHttpHeaders): Promise<User | null> {
  const bearer = bearerOf(headers)
  const isToken = bearer?.startsWith(TOKEN_PREFIX)
  const secret = isToken ? bearer : sessionSecretOf(headers)
  if (secret === undefined) return null
  const [found] = await db
    .select({ user: users, id: credentials.id, lastUsedAt: credentials.lastUsedAt })
    .from(credentials)
    .innerJoin(users, eq(users.id, credentials.userId))
    .where(and(isLive(isToken ? 'token' : 'session', secret), eq(users.suspended, false)))
  if (!found) return null
  if (isToken && Date.now() - Number(found.lastUsedAt) > HOUR_MS) {
    await db.update(credentials).set({ lastUsedAt: new Date() }).where(eq(credentials.id, found.id))
  }
  return found.user
}

export function bearerOf(headers: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1]
}

export function sessionSecretOf(headers: IncomingHttpHeaders): string | undefined {
  return headers.cookie ? fastifyCookie.parse(headers.cookie)[SESSION_COOKIE] : undefined
}

export async function issueCredential(
  db: Database,
  userId: string,
  kind: Kind,
  name = '',
): Promise<Credential & { secret: string }> {
  const secret = (kind === 'token' ? TOKEN_PREFIX : '') + randomBytes(32).toString('base64url')
  const lifetime = LIFETIME_MS[kind]
  const expiresAt = lifetime === undefined ? null : new Date(Date.now() + lifetime)
  await db.delete(credentials).where(and(eq(credentials.userId, userId), lt(credentials.expiresAt, new Date())))
  const [credential] = await db
    .insert(credentials)
    .values({ userId, kind, name, secretHash: hashOf(secret), expiresAt })
    .returning()
  return { ...credential, secret }
}

/** Ends a credential, and tells whose it was. Of two that try at once, only one is told. */
export async function redeemCredential(db: Database, kind: Kind, secret: string): Promise<string | undefined> {
  const [spent] = await db.delete(credentials).where(isLive(kind, secret)).returning()
  return spent?.userId
}

export async function revokeCredentials(db: Database, userId: string, kinds: Kind[], spared = ''): Promise<void> {
  const isRevoked = and(inArray(credentials.kind, kinds), ne(credentials.secretHash, hashOf(spared)))
  await db.delete(credentials).where(and(eq(credentials.userId, userId), isRevoked))
}

export function tokensOf(db: Database, userId: string): Promise<Credential[]> {
  return db.select().from(credentials).where(isTokenOf(userId)).orderBy(credentials.createdAt)
}

export async function revokeToken(db: Database, userId: string, id: string): Promise<boolean> {
  const { rowCount } = await db.delete(credentials).where(and(isTokenOf(userId), eq(credentials.id, id)))
  return rowCount === 1
}

function isTokenOf(userId: string): SQL | undefined {
  return and(eq(credentials.userId, userId), eq(credentials.kind, 'token'))
}

function isLive(kind: Kind, secret: string): SQL | undefined {
  const isCurrent = or(isNull(credentials.expiresAt), gt(credentials.expiresAt, new Date()))
  return and(eq(credentials.secretHash, hashOf(secret)), eq(credentials.kind, kind), isCurrent)
}
