import { RunPlan } from '@bale/behaviorspace'
import { MEGABYTE } from '@bale/sandbox'
import { sizeOfRecord, type RunRecord } from '@bale/sandbox/experiments'
import { eq, sql } from 'drizzle-orm'
import type { Database } from '../database/database.ts'
import { addWaitingRuns, RECENT_USAGE, type Batch } from './claim.ts'
import { withExperiment, type Locked } from './lock.ts'
import { advancePace } from './pace.ts'
import { batches, runFiles, runs } from './schema.ts'

const CLOSING_RUN = 0

export interface Outcome {
  /** Of the batch's first runs. The rest wait for another job. */
  records: RunRecord[]
  /** Why the experiment cannot go on. */
  problem?: string
}

/** Stores a batch's results exactly once: whoever comes second finds the batch gone, and stores nothing. */
export async function commitBatch(db: Database, batch: Batch, outcome: Outcome, maxResultsMb: number): Promise<void> {
  const { records } = outcome
  await withExperiment(db, batch.experiment.id, async (locked) => {
    const { tx, row, now, update } = locked
    const { rowCount } = await tx.delete(batches).where(eq(batches.id, batch.id))
    if (rowCount === 0) return
    await insertRecords(locked, records)
    await addWaitingRuns(tx, row.id, batch.runs.slice(records.length))

    const counted = records.filter(({ run }) => run !== CLOSING_RUN)
    const doneCount = row.doneCount + counted.length
    const storedBytes = row.storedBytes + sum(records.map(sizeOfRecord))
    const spentMs = sum(records.map(({ milliseconds }) => milliseconds))
    const isLastBatch = doneCount === row.runCount && records.length > 0
    const needsClosing = isLastBatch && counted.length > 0 && row.settings.experiment.postExperiment.trim() !== ''
    if (needsClosing) await addWaitingRuns(tx, row.id, [CLOSING_RUN])

    const isFull = storedBytes > maxResultsMb * MEGABYTE
    const problem = isFull
      ? `The results have outgrown the ${maxResultsMb} MB that an experiment may keep.`
      : outcome.problem
    await update({
      doneCount,
      storedBytes,
      failedCount: row.failedCount + counted.filter(({ failed }) => failed).length,
      arrivals: row.arrivals + records.length,
      longestRun: Math.max(row.longestRun, ...records.map(({ measurements }) => measurements.length)),
      pace: row.pace && advancePace(row.pace, { at: now, done: doneCount }),
      runMs: records.length > 0 ? spentMs / records.length : row.runMs,
      usageMs: sql`${RECENT_USAGE} + ${spentMs}`,
      usageAt: sql`now()`,
      ...(problem !== undefined && { status: 'paused', problem }),
      ...(isLastBatch && !needsClosing && { status: 'finished', problem: null, endedAt: sql`now()` }),
    })
  })
}

/** Column by column, since building a statement with a thousand rows would hold up the server. */
async function insertRecords({ tx, row }: Locked, records: RunRecord[]): Promise<void> {
  const plan = new RunPlan(row.settings.experiment)
  const columns: [name: keyof typeof runs.$inferSelect, valueOf: (record: RunRecord, index: number) => unknown][] = [
    ['run', ({ run }) => run],
    ['arrival', (_, index) => row.arrivals + index + 1],
    ['combination', ({ run }) => (run === CLOSING_RUN ? -1 : plan.combinationOf(run))],
    ['steps', ({ steps }) => steps],
    ['abandoned', ({ abandoned }) => abandoned],
    ['failed', ({ failed }) => failed],
    ['milliseconds', ({ milliseconds }) => milliseconds],
    ['bytes', sizeOfRecord],
    ['errors', ({ errors }) => JSON.stringify(errors)],
    ['output', ({ output }) => JSON.stringify(output)],
    ['last', ({ last }) => last],
    ['measurements', ({ measurements }) => measurements],
  ]
  const names = columns.map(([name]) => sql.identifier(name))
  const arrays = columns.map(
    ([name, valueOf]) => sql`${sql.param(records.map(valueOf))}::${sql.raw(runs[name].getSQLType())}[]`,
  )
  await tx.execute(sql`
    insert into ${runs} (experiment_id, ${sql.join(names, sql`, `)})
    select ${row.id}, * from unnest(${sql.join(arrays, sql`, `)})`)
  for (const { run, files } of records.filter((record) => record.files.length > 0)) {
    await tx.insert(runFiles).values(files.map(([path, bytes]) => ({ experimentId: row.id, run, path, bytes })))
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
