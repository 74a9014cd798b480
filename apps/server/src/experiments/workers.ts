import { eq, sql } from 'drizzle-orm'
import type { Backend } from '../backend.ts'
import type { JobWorker } from '../queue/queues.ts'
import { carryOut } from './carry-out.ts'
import { claimBatch, type Batch } from './claim.ts'
import { commitBatch } from './commit.ts'
import { SandboxPool } from './sandbox-pool.ts'
import { batches } from './schema.ts'
import type { WorkerSettings } from './settings.ts'
import { QUEUE_NAME, Turns } from './turns.ts'

/** Enough for a few users to take turns on one worker without their models being compiled again. */
const SPARE_SANDBOXES = 3
const IDLE_SECONDS = 30
/** How often a worker in a long run shows that it is alive, and looks whether it has been cancelled. */
const CHECK_IN_MS = 2000

/** Takes turns from the queue and carries out their runs. While there are none, it holds no process. */
export class Workers {
  private readonly turns: Turns
  private readonly pool: SandboxPool
  private readonly worker: JobWorker<object>
  private readonly mender: NodeJS.Timeout
  private readonly underWay = new Map<AbortController, Promise<void>>()
  private isClosing = false

  constructor(
    private readonly backend: Pick<Backend, 'db' | 'queues'>,
    private readonly settings: WorkerSettings,
    private readonly onError: (error: Error) => void,
  ) {
    const recoveryMs = settings.recoverySeconds * 1000
    this.turns = new Turns(backend)
    this.pool = new SandboxPool(backend.db, {
      limits: settings.run,
      nice: settings.nice,
      maxIdle: settings.workers + SPARE_SANDBOXES,
      idleSeconds: IDLE_SECONDS,
    })
    this.worker = backend.queues.work(QUEUE_NAME, (job) => this.track(job.id!), {
      concurrency: settings.workers,
      lockDuration: recoveryMs,
      stalledInterval: recoveryMs / 2,
    })
    this.worker.on('failed', (_, error) => this.report(error))
    const mend = (): void => void this.turns.mend(settings.recoverySeconds).catch((error: Error) => this.report(error))
    this.mender = setInterval(mend, recoveryMs)
    mend()
  }

  async ready(): Promise<void> {
    await this.worker.waitUntilReady()
  }

  /** Stops the runs under way, and hands them back for others to take at once. */
  async close(): Promise<void> {
    this.isClosing = true
    clearInterval(this.mender)
    const wasBusy = this.underWay.size > 0
    for (const stopper of this.underWay.keys()) stopper.abort()
    await Promise.allSettled(this.underWay.values())
    await this.worker.close(true)
    this.pool.close()
    if (wasBusy) await this.turns.offer().catch(() => {})
  }

  private async track(jobId: string): Promise<void> {
    if (this.isClosing) return
    const stopper = new AbortController()
    const turn = this.takeTurn(jobId, stopper)
    this.underWay.set(stopper, turn)
    await turn.finally(() => this.underWay.delete(stopper))
  }

  private async takeTurn(jobId: string, stopper: AbortController): Promise<void> {
    const { db } = this.backend
    const batch = await claimBatch(db, jobId)
    if (!batch) return
    const offered = this.turns.offer().catch((error: Error) => this.report(error))
    const interval = Math.min(CHECK_IN_MS, (this.settings.recoverySeconds * 1000) / 4)
    const watch = setInterval(() => void this.checkIn(batch, stopper), interval)
    const outcome = await carryOut(this.pool, batch, stopper.signal).finally(() => clearInterval(watch))
    await commitBatch(db, batch, outcome, this.settings.maxResultsMb)
    await offered
    // The commit may have left runs waiting, after another worker found none.
    if (!this.isClosing) await this.turns.offer()
  }

  private async checkIn({ id }: Batch, stopper: AbortController): Promise<void> {
    const update = this.backend.db
      .update(batches)
      .set({ seenAt: sql`now()` })
      .where(eq(batches.id, id))
    // A database that is away for a moment is no reason to throw a long run away.
    const result = await update.catch(() => null)
    if (result?.rowCount === 0) stopper.abort()
  }

  private report(error: Error): void {
    if (!this.isClosing) this.onError(error)
  }
}
