/** What an experiment's owner can do to it. Asking for the state that it is already in is no error. */
import { and, eq, isNotNull, sql } from 'drizzle-orm'
import { RequestError } from '../api-error.ts'
import { MAX_BATCH_SIZE } from './claim.ts'
import type { Locked } from './lock.ts'
import { batches, runFiles, runs } from './schema.ts'

const RUNNING_AGAIN = { status: 'running', problem: null, pace: null, endedAt: null } as const

export async function pause({ row, update }: Locked): Promise<void> {
  if (row.status === 'running') await update({ status: 'paused' })
  else if (row.status !== 'paused') throw new RequestError('conflict', `This experiment is already ${row.status}.`)
}

export async function resume({ row, update }: Locked): Promise<void> {
  if (row.status === 'finished') throw new RequestError('conflict', 'This experiment is already finished.')
  if (row.status !== 'running') await update(RUNNING_AGAIN)
}

export async function cancel({ tx, row, update }: Locked): Promise<void> {
  if (row.status === 'finished') throw new RequestError('conflict', 'This experiment is already finished.')
  // Under new ids, their workers lose sight of them and stop.
  await tx
    .update(batches)
    .set({ id: sql`default`, jobId: null })
    .where(and(eq(batches.experimentId, row.id), isNotNull(batches.jobId)))
  await update({ status: 'cancelled', problem: null, endedAt: row.endedAt ?? sql`now()` })
}

/** The post-experiment commands, as run 0, are taken back too, and come again after the last run. */
export async function retry({ tx, row, update }: Locked): Promise<void> {
  if (row.failedCount === 0) throw new RequestError('conflict', 'No run of this experiment has failed.')
  await tx.execute(sql`delete from ${batches} where experiment_id = ${row.id} and runs = '{0}'`)
  const { rows } = await tx.execute<{ bytes: string }>(sql`
    with taken as (
      delete from ${runs} where experiment_id = ${row.id} and (failed or run = 0) returning run, bytes
    ), files as (
      delete from ${runFiles} where experiment_id = ${row.id} and run in (select run from taken)
    ), numbered as (
      select run, row_number() over (order by run) / ${MAX_BATCH_SIZE} as batch from taken where run > 0
    ), added as (
      insert into ${batches} (experiment_id, runs)
      select ${row.id}, array_agg(run order by run) from numbered group by batch order by batch
    )
    select sum(bytes) as bytes from taken`)
  await update({
    ...RUNNING_AGAIN,
    doneCount: row.doneCount - row.failedCount,
    failedCount: 0,
    retries: row.retries + 1,
    storedBytes: row.storedBytes - Number(rows[0].bytes),
  })
}
