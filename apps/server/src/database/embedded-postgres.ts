import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { Cluster } from './cluster.ts'
import { LOCKS } from './locks.ts'

const ATTEMPTS = 10
const RETRY_MS = 300

/**
 * The Postgres in a data folder. Any number of Bale processes may use it: the first starts it, and the last to leave
 * stops it. One that a killed process left running is taken up as it is.
 */
export class EmbeddedPostgres {
  url = ''
  /** Holds a shared lock, by which the others know that this process is here. */
  private lease: pg.Client | undefined
  private reviving: Promise<void> | undefined
  private isLeaving = false

  private constructor(
    private readonly cluster: Cluster,
    private readonly temporaryFolder: string | undefined,
  ) {}

  /** Without a folder, the data is temporary and goes with `leave`. */
  static async join(dataFolder?: string): Promise<EmbeddedPostgres> {
    const folder = resolve(dataFolder ?? (await mkdtemp(join(tmpdir(), 'bale-data-'))))
    const isTemporary = dataFolder === undefined
    const cluster = new Cluster(join(folder, 'postgres'), isTemporary)
    const postgres = new EmbeddedPostgres(cluster, isTemporary ? folder : undefined)
    try {
      await postgres.takeLease()
      return postgres
    } catch (error) {
      const advice = 'Choose another folder with --data, or set DATABASE_URL.'
      throw new Error(`Postgres could not start in ${folder}. ${advice}\n${(error as Error).message}`, { cause: error })
    }
  }

  async leave(): Promise<void> {
    this.isLeaving = true
    await this.reviving
    if (await this.isLastUser()) await this.cluster.stop()
    await this.lease?.end()
    if (this.temporaryFolder) await rm(this.temporaryFolder, { recursive: true, force: true })
  }

  /** A try may meet a Postgres that is just stopping, or what is left of a killed one. */
  private async takeLease(attempts = ATTEMPTS): Promise<void> {
    try {
      this.url = await this.cluster.start(this.url === '' ? 0 : Number(new URL(this.url).port))
      const lease = new pg.Client(this.url).on('error', () => {})
      await lease.connect()
      await lease.query('select pg_advisory_lock_shared($1)', [LOCKS.embeddedUsers])
      this.lease = lease.once('end', () => (this.reviving = this.revive()))
    } catch (error) {
      if (attempts === 1) throw error
      await sleep(RETRY_MS)
      await this.takeLease(attempts - 1)
    }
  }

  /** Brings a Postgres that has died back on the same port, where the pools find it again. */
  private async revive(): Promise<void> {
    this.lease = undefined
    while (!this.isLeaving && !this.lease && this.cluster.exists) await this.takeLease(1).catch(() => sleep(RETRY_MS))
  }

  private async isLastUser(): Promise<boolean> {
    try {
      // Let go first, or two that leave at once would each see the other.
      await this.lease?.query('select pg_advisory_unlock_all()')
      const result = await this.lease?.query('select pg_try_advisory_lock($1) as alone', [LOCKS.embeddedUsers])
      return result?.rows[0].alone === true
    } catch {
      return false
    }
  }
}
