import { setTimeout as sleep } from 'node:timers/promises'
import { RunPlan } from '@bale/behaviorspace'
import { writeResults } from '@bale/behaviorspace/formats'
import type { ResultFormat } from '@bale/protocol/experiments'
import { eq } from 'drizzle-orm'
import type { ZipEntry } from '../api/zip.ts'
import type { Database } from '../database/database.ts'
import { streamRuns } from './run-store.ts'
import { experiments, type ExperimentRow } from './schema.ts'

const WORK_MS = 10
const REST_MS = 3

/** The results that had come when `row` was read. Nothing is read until the first piece is asked for. */
export function resultsFile(db: Database, row: ExperimentRow, format: ResultFormat): AsyncIterable<string> {
  const { experiment } = row.settings
  return writeResults(format, {
    experiment,
    plan: new RunPlan(experiment),
    modelName: row.fileName,
    startedAt: row.createdAt,
    bounds: row.bounds,
    guardsFormulas: true,
    hasTable: true,
    giveWay: restTaker(),
    runs: (order) => streamRuns(db, row, order),
  })
}

/** Writing a file shares the thread that serves classes, so it rests often. */
function restTaker(): () => Promise<void> | undefined {
  let restAt = 0
  return () => {
    if (performance.now() < restAt) return undefined
    restAt = performance.now() + REST_MS + WORK_MS
    return sleep(REST_MS)
  }
}

/** A user's experiments and their results, for the export of an account. */
export async function experimentEntries(db: Database, userId: string): Promise<ZipEntry[]> {
  const rows = await db.select().from(experiments).where(eq(experiments.ownerId, userId))
  return rows.flatMap((row) => {
    const { id, modelId, version, settings } = row
    const description = JSON.stringify({ modelId, version, ...settings }, null, 2)
    return [
      { path: `experiments/${id}/experiment.json`, bytes: Buffer.from(description) },
      { path: `experiments/${id}/results.csv`, text: resultsFile(db, row, 'tidy') },
    ]
  })
}
