/** Which runs a worker gets next. The choice is made when a worker is free, so it is never out of date. */
import { and, eq, isNull, sql } from 'drizzle-orm'
import type { Database } from '../database/database.ts'
import { withExperiment, type Locked } from './lock.ts'
import { advancePace } from './pace.ts'
import { batches, type ExperimentRow } from './schema.ts'

/** Long enough that the queue's own work is lost in it, and short enough that users take turns. */
export const BATCH_MS = 1000
export const MAX_BATCH_SIZE = 1000
const USAGE_MEMORY_SECONDS = 60

/** An experiment's `usageMs` as it counts now. Postgres refuses a power that underflows. */
export const RECENT_USAGE = sql`usage_ms * exp(-least(extract(epoch from now() - usage_at) / ${USAGE_MEMORY_SECONDS}, 50))`

export interface Batch {
  id: number
  runs: number[]
  experiment: ExperimentRow
}

/** Gives a job its batch, or null if no experiment has runs to hand out. */
export async function claimBatch(db: Database, jobId: string): Promise<Batch | null> {
  // A job comes a second time if its worker died.
  await db.update(batches).set({ jobId: null }).where(eq(batches.jobId, jobId))
  for (let next; (next = await nextExperiment(db));) {
    const { busy } = next
    const batch = await withExperiment(db, next.id, (locked) => takeBatch(locked, jobId, busy))
    if (batch) return batch
  }
  return null
}

/** First the user with the fewest workers, then the one who has had least of their time; likewise among their own. */
export async function nextExperiment(db: Database): Promise<{ id: string; busy: number } | undefined> {
  const { rows } = await db.execute<{ id: string; busy: number }>(sql`
    with running as (
      select id, owner_id, created_at, ${RECENT_USAGE} as usage,
        (select count(*)::int from ${batches} b where b.experiment_id = e.id and job_id is not null) as busy,
        issued_count < run_count
          or exists (select from ${batches} b where b.experiment_id = e.id and job_id is null) as has_work
      from experiments e where status = 'running'
    ), shares as (
      select *, sum(busy) over owner as owner_busy, sum(usage) over owner as owner_usage
      from running window owner as (partition by owner_id)
    )
    select id, busy from shares where has_work order by owner_busy, owner_usage, busy, usage, created_at limit 1`)
  return rows[0]
}

async function takeBatch({ tx, row, now, update }: Locked, jobId: string, busy: number): Promise<Batch | null> {
  if (row.status !== 'running') return null
  // Near the end, batches shrink so that the workers finish together. None takes all, since another may be about to ask.
  const share = Math.ceil((row.runCount - row.doneCount) / Math.max(2, busy + 1))
  const size = Math.max(1, Math.min(Math.floor(BATCH_MS / (row.runMs ?? Infinity)), share, MAX_BATCH_SIZE))

  let { issuedCount } = row
  let runs = await takeWaitingRuns(tx, row.id, size)
  if (!runs) {
    runs = Array.from({ length: Math.min(size, row.runCount - issuedCount) }, (_, at) => row.issuedCount + at + 1)
    issuedCount += runs.length
  }
  if (runs.length === 0) return null
  const [{ id }] = await tx.insert(batches).values({ experimentId: row.id, runs, jobId }).returning({ id: batches.id })
  await update({ issuedCount, pace: row.pace ?? advancePace(null, { at: now, done: row.doneCount }) })
  return { id, runs, experiment: row }
}

/** The old batch goes, so that a worker that was only thought dead finds nothing to store its results under. */
async function takeWaitingRuns(tx: Database, experimentId: string, size: number): Promise<number[] | null> {
  const isWaiting = and(eq(batches.experimentId, experimentId), isNull(batches.jobId))
  const [waiting] = await tx.select().from(batches).where(isWaiting).orderBy(batches.id).limit(1)
  if (!waiting) return null
  await tx.delete(batches).where(eq(batches.id, waiting.id))
  await addWaitingRuns(tx, experimentId, waiting.runs.slice(size))
  return waiting.runs.slice(0, size)
}

export async function addWaitingRuns(tx: Database, experimentId: string, runs: number[]): Promise<void> {
  if (runs.length > 0) await tx.insert(batches).values({ experimentId, runs })
}
