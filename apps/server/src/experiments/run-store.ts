/** Reads the runs that have ended. */
import { RunPlan, seedOfRun, type Measurement, type RunError, type RunResult } from '@bale/behaviorspace'
import type { RunDetails, RunSummary } from '@bale/protocol/experiments'
import { MEGABYTE } from '@bale/sandbox'
import { and, eq, getTableColumns, gt, lte, sql } from 'drizzle-orm'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { experiments, runFiles, runs, type ExperimentRow } from './schema.ts'

/** Small, so that reading a page never holds up a class. */
const PAGE_BYTES = MEGABYTE / 2
const MAX_PAGE_SIZE = 500

const { measurements: _, output: __, ...SUMMARY_COLUMNS } = getTableColumns(runs)
type SummaryRow = Pick<typeof runs.$inferSelect, keyof typeof SUMMARY_COLUMNS>

export function pageSizeOf({ longestRun }: ExperimentRow): number {
  return Math.max(1, Math.min(Math.floor(PAGE_BYTES / longestRun), MAX_PAGE_SIZE))
}

export async function listRuns(
  db: Database,
  row: ExperimentRow,
  { page, perPage, failed }: { page: number; perPage: number; failed?: boolean },
): Promise<RunSummary[]> {
  const plan = new RunPlan(row.settings.experiment)
  const found = await db
    .select(SUMMARY_COLUMNS)
    .from(runs)
    .where(and(eq(runs.experimentId, row.id), gt(runs.run, 0), failed ? sql`failed` : undefined))
    .orderBy(runs.run)
    .limit(perPage)
    .offset((page - 1) * perPage)
  return found.map((each) => summaryOf(row, plan, each))
}

/** @throws RequestError */
export async function readRun(
  db: Database,
  row: ExperimentRow,
  run: number,
): Promise<RunDetails & { last: Measurement | null }> {
  const [found] = await db
    .select({ ...SUMMARY_COLUMNS, output: runs.output })
    .from(runs)
    .where(and(eq(runs.experimentId, row.id), eq(runs.run, run)))
  if (!found) throw new RequestError('not-found', `This experiment has no result for run ${run}.`)
  const files = await db
    .select({ path: runFiles.path, size: sql<number>`length(${runFiles.bytes})` })
    .from(runFiles)
    .where(and(eq(runFiles.experimentId, row.id), eq(runFiles.run, run)))
    .orderBy(runFiles.path)
  const summary = summaryOf(row, new RunPlan(row.settings.experiment), found)
  return { ...summary, files, output: JSON.parse(found.output) as string, last: lastOf(found) }
}

/** @throws RequestError */
export async function readRunFile(db: Database, row: ExperimentRow, run: number, path: string): Promise<Uint8Array> {
  const [file] = await db
    .select({ bytes: runFiles.bytes })
    .from(runFiles)
    .where(and(eq(runFiles.experimentId, row.id), eq(runFiles.run, run), eq(runFiles.path, path)))
  if (!file) throw new RequestError('not-found', `Run ${run} wrote no file called ${path}.`)
  return file.bytes
}

/**
 * The runs that had ended when `row` was read, a page at a time, with no connection held in between.
 * @throws Error if a retry has taken some of them away since.
 */
export async function* streamRuns(
  db: Database,
  row: ExperimentRow,
  order: 'run' | 'combination',
): AsyncGenerator<RunResult> {
  const plan = new RunPlan(row.settings.experiment)
  const keys = order === 'run' ? [runs.run] : [runs.combination, runs.run]
  const { run, combination, steps, abandoned, measurements } = runs
  for (let after: number[] = keys.map(() => 0); ;) {
    const page = await db
      .select({ run, combination, steps, abandoned, measurements })
      .from(runs)
      .where(and(eq(runs.experimentId, row.id), lte(runs.arrival, row.arrivals), sql`${keys} > ${after}`))
      .orderBy(...keys)
      .limit(pageSizeOf(row))
    const last = page.at(-1)
    if (!last) break
    after = order === 'run' ? [last.run] : [last.combination, last.run]
    for (const each of page) {
      const seed = seedOfRun(plan, row.settings.seed, each.run)
      yield { ...each, seed, measurements: JSON.parse(each.measurements) as Measurement[] }
    }
  }
  const isIntact = await db.$count(experiments, and(eq(experiments.id, row.id), eq(experiments.retries, row.retries)))
  if (!isIntact) throw new Error('An experiment was retried or deleted while its results were being downloaded.')
}

function summaryOf({ settings }: ExperimentRow, plan: RunPlan, found: SummaryRow): RunSummary {
  const { run, steps, failed, milliseconds } = found
  return {
    run,
    steps,
    failed,
    milliseconds,
    seed: run === 0 ? settings.seed : seedOfRun(plan, settings.seed, run),
    values: run === 0 ? [] : plan.valuesOf(run),
    metrics: lastOf(found)?.slice(1) ?? [],
    errors: JSON.parse(found.errors) as RunError[],
  }
}

function lastOf({ last }: SummaryRow): Measurement | null {
  return JSON.parse(last) as Measurement | null
}
