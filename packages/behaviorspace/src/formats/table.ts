import type { Measurement } from '../results.ts'
import { opening, row } from './cells.ts'
import { inPieces, rowsOf, type Report, type Results } from './results.ts'

export async function* table(results: Results): AsyncGenerator<string> {
  yield tableHeading(results)
  for await (const result of results.runs('run')) {
    yield* inPieces(rowsOf(results.experiment, result), tableRowWriter(results, result.run))
  }
}

export function tableHeading(report: Report): string {
  const { plan, experiment } = report
  return opening(report, 'Table') + row(report, ['[run number]', ...plan.variables, '[step]', ...experiment.metrics])
}

/** Gives the function that writes each of a run's rows. */
export function tableRowWriter(
  report: Pick<Report, 'plan' | 'guardsFormulas'>,
  run: number,
): (measurement: Measurement) => string {
  const start = row(report, [run, ...report.plan.valuesOf(run)]).slice(0, -1)
  return (measurement) => `${start},${row(report, measurement)}`
}
