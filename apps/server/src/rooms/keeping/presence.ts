import { randomInt } from 'node:crypto'
import { type SQL, sql } from 'drizzle-orm'
import type pg from 'pg'
import { LOCKS } from '../../database/locks.ts'
import { rooms } from '../schema.ts'

const RETRY_MS = 1000

/** True of a room whose server has gone. Postgres frees a lock the moment that its holder dies, even by `kill -9`. */
export const isOrphaned: SQL = sql`pg_try_advisory_xact_lock_shared(${LOCKS.roomServers}, ${rooms.serverId})`

/** Shows other servers on the same database that this one is alive, at no cost in writes. */
export class Presence {
  readonly serverId = randomInt(2 ** 31)
  private held: Promise<pg.PoolClient> | null = null
  private hasEnded = false

  constructor(private readonly pool: pg.Pool) {}

  /** Call it before taking or writing a room. @throws if the database is away. */
  async hold(): Promise<void> {
    if (this.hasEnded) throw new Error('The server has stopped.')
    this.held ??= this.lock()
    await this.held
  }

  async end(): Promise<void> {
    this.hasEnded = true
    const client = await this.held?.catch(() => null)
    client?.removeAllListeners('end')
    // Closing the connection frees the lock too, but a moment later.
    await client?.query('select pg_advisory_unlock_all()').catch(() => {})
    client?.release(true)
  }

  private async lock(): Promise<pg.PoolClient> {
    let client: pg.PoolClient | undefined
    try {
      const locked = (client = await this.pool.connect())
      await locked.query('select pg_advisory_lock($1, $2)', [LOCKS.roomServers, this.serverId])
      return locked.once('end', () => this.lost(locked))
    } catch (error) {
      this.lost(client)
      throw error
    }
  }

  private lost(client: pg.PoolClient | undefined): void {
    client?.release(true)
    this.held = null
    if (!this.hasEnded) setTimeout(() => void this.hold().catch(() => {}), RETRY_MS).unref()
  }
}
