import type { Bounds } from '@bale/engine/experiments'
import type { Experiment } from '@bale/model'
import type { RunPlan } from '../plan/run-plan.ts'
import type { Measurement, RunResult } from '../results.ts'

export const ROWS_IN_PIECE = 500

/** What a results file says besides the runs. */
export interface Report {
  experiment: Experiment
  plan: RunPlan
  modelName: string
  startedAt: Date
  bounds: Bounds
  /** Puts an apostrophe before text that a spreadsheet would take for a formula. NetLogo does not. */
  guardsFormulas: boolean
}

export interface Results extends Report {
  /**
   * Called for each pass, at times for two at once, and must give the same runs every time. By combination, the order
   * is that of `RunPlan.combinationOf`, and then of the run number.
   */
  runs(order: 'run' | 'combination'): AsyncIterable<RunResult> | Iterable<RunResult>
  /** NetLogo makes stats and lists from the table unless there is only a spreadsheet, which lacks abandoned runs. */
  hasTable: boolean
  /** Called between small pieces of the work, so that a server can attend to others. */
  giveWay?: () => Promise<void> | undefined
}

/** A run's rows in the table: with no metrics, one that holds its last step. */
export function rowsOf({ metrics }: Experiment, { measurements, steps, abandoned }: RunResult): Measurement[] {
  return metrics.length > 0 || abandoned ? measurements : [[steps]]
}

/** A long run's rows, a few at a time. */
export function* inPieces(rows: Measurement[], textOf: (row: Measurement) => string): Generator<string> {
  for (let at = 0; at < rows.length; at += ROWS_IN_PIECE)
    yield rows
      .slice(at, at + ROWS_IN_PIECE)
      .map(textOf)
      .join('')
}

export async function* finishedRuns(results: Results, order: 'run' | 'combination'): AsyncGenerator<RunResult> {
  for await (const result of results.runs(order)) if (!result.abandoned) yield result
}

/** The runs that stats and lists are made from. */
export function sourceRuns(results: Results, order: 'run' | 'combination'): ReturnType<Results['runs']> {
  return results.hasTable ? results.runs(order) : finishedRuns(results, order)
}
