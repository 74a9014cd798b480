import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { and, isNotNull, sql } from 'drizzle-orm'
import type { Backend } from '../backend.ts'
import type { JobQueue } from '../queue/queues.ts'
import { nextExperiment } from './claim.ts'
import { batches } from './schema.ts'

export const QUEUE_NAME = 'experiments'
const PATIENCE_MS = 2000

/**
 * The BullMQ side of experiments. A job is one turn of a worker, which claims a batch as it starts and offers the next
 * turn. So about one job waits, however many runs and workers there are, and BullMQ hands out again that of a dead worker.
 */
export class Turns {
  private opened: JobQueue<object> | undefined

  constructor(private readonly backend: Pick<Backend, 'db' | 'queues'>) {}

  /** Call it after committing whatever has made work. It waits only a moment for a queue that is away. */
  async offer(): Promise<void> {
    await Promise.race([this.addUnlessWaiting(), sleep(PATIENCE_MS, undefined, { ref: false })])
  }

  /** Makes up for jobs that are gone: failed, lost with a Redis, or never added by a process that died. */
  async mend(silentSeconds: number): Promise<void> {
    const { db } = this.backend
    const isSilent = sql`${batches.seenAt} < now() - make_interval(secs => ${silentSeconds})`
    await db
      .update(batches)
      .set({ jobId: null })
      .where(and(isNotNull(batches.jobId), isSilent))
    if (await nextExperiment(db)) await this.offer()
  }

  private async addUnlessWaiting(): Promise<void> {
    if ((await this.queue.getWaitingCount()) > 0) return
    await this.queue.add('turn', {}, { jobId: randomUUID(), removeOnComplete: true, removeOnFail: true })
  }

  /** A server that runs no experiment never connects. */
  private get queue(): JobQueue<object> {
    return (this.opened ??= this.backend.queues.queue(QUEUE_NAME))
  }
}
