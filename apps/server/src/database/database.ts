import { productPath } from '@bale/sandbox'
import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres'
import { migrate } from 'drizzle-orm/node-postgres/migrator'
import type { PgDatabase } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { LOCKS } from './locks.ts'

const POOL_SIZE = 10
const CONNECT_TIMEOUT_MS = 30_000

/** The pool, or a transaction: a function that takes this works in either. */
export type Database = PgDatabase<NodePgQueryResultHKT>

export interface Connection {
  db: Database
  /** For what Drizzle cannot do, such as LISTEN and locks that outlast a transaction. */
  pool: pg.Pool
}

/** Connects, and brings the tables up to date. */
export async function connect(url: string): Promise<Connection> {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, connectionTimeoutMillis: CONNECT_TIMEOUT_MS })
  // The pool replaces a connection that breaks, and the query that was on it rejects by itself.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  try {
    const migrationsFolder = productPath('apps/server/migrations')
    await withLock(pool, LOCKS.migrations, (client) => migrate(drizzle(client), { migrationsFolder }))
  } catch (error) {
    await pool.end()
    throw new Error(`The database cannot be used: ${describeCause(error)}`, { cause: error })
  }
  return { db: drizzle(pool, { casing: 'snake_case' }), pool }
}

/** Does the work while no other process holds the lock. */
export async function withLock<Result>(
  pool: pg.Pool,
  key: number,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect()
  try {
    await client.query('select pg_advisory_lock($1)', [key])
    return await work(client)
  } finally {
    // Ending the connection frees the lock, whatever state the work left it in.
    client.release(true)
  }
}

export function violates(error: unknown, constraint: 'unique' | 'foreign-key'): boolean {
  const cause = rootCause(error)
  return cause instanceof pg.DatabaseError && cause.code === (constraint === 'unique' ? '23505' : '23503')
}

/** Drizzle wraps an error in one that quotes the query's values, which must not reach a log. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause ? rootCause(error.cause) : error
}

function describeCause(error: unknown): string {
  const { message, code } = rootCause(error) as NodeJS.ErrnoException
  return message || String(code)
}
