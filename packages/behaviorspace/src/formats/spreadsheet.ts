import type { MetricValue, RunResult } from '../results.ts'
import { cell, opening } from './cells.ts'
import { finishedRuns, ROWS_IN_PIECE, type Results } from './results.ts'

/** How many characters of later rows may wait in memory while an earlier one is written. */
const HELD_LENGTH = 16 * 1024 * 1024

/** Undefined is a missing cell. */
type Group = readonly (MetricValue | undefined)[]

interface Row {
  label?: string
  /** A run's cells. Any that are left off the end are missing. */
  groupOf: (result: RunResult) => Group
  followsGap?: boolean
}

export async function* spreadsheet(results: Results): AsyncGenerator<string> {
  const { metrics, runMetricsEveryStep, runMetricsCondition } = results.experiment
  const isSeries = runMetricsEveryStep || runMetricsCondition.trim() !== ''
  const headings = (): Group => ['[step]', ...metrics]
  const everyCell = (value: number): Group => headings().map(() => value)
  const summary = (label: string, summarize: (values: MetricValue[]) => number | undefined): Row => ({
    label,
    groupOf: ({ measurements }) => headings().map((_, at) => summarize(measurements.map((each) => each[at]))),
  })

  const rows: Row[] = [{ label: '[run number]', groupOf: ({ run }) => everyCell(run) }]
  results.plan.variables.forEach((label, column) => {
    rows.push({ label, groupOf: ({ run }) => [results.plan.valuesOf(run)[column]] })
  })
  if (metrics.length > 0 && isSeries) {
    rows.push(
      { label: '[reporter]', groupOf: headings },
      { label: '[final]', groupOf: ({ measurements }) => measurements.at(-1) ?? [] },
      summary('[min]', (values) => extreme(values, Math.min)),
      summary('[max]', (values) => extreme(values, Math.max)),
      summary('[mean]', mean),
    )
  }
  rows.push({ label: '[total steps]', groupOf: ({ steps }) => everyCell(steps) })
  if (metrics.length > 0) {
    rows.push({ label: isSeries ? '[all run data]' : '[final value]', groupOf: headings, followsGap: true })
    // With a condition, NetLogo ends on a row of nothing but commas.
    const count = (await mostMeasurements(results)) + Number(isSeries && !runMetricsEveryStep)
    for (let at = 0; at < count; at++) rows.push({ groupOf: ({ measurements }) => measurements[at] ?? [] })
  }

  yield opening(results, 'Spreadsheet')
  for (let written = 0; written < rows.length;) written += yield* writeSomeRows(results, rows.slice(written))
}

/**
 * Every row has cells from every run. One pass over the runs writes the first row, and gathers as many of the next as
 * fit in memory. Returns how many it wrote.
 */
async function* writeSomeRows(results: Results, rows: Row[]): AsyncGenerator<string, number> {
  const width = 1 + results.experiment.metrics.length
  const text = (value: MetricValue | undefined): string => (value === undefined ? '' : cell(results, value))
  const start = ({ label, followsGap }: Row): string => (followsGap ? '\n' : '') + text(label)
  const cells = (group: Group): string => ['', ...Array.from({ length: width }, (_, at) => text(group[at]))].join(',')

  const [first, ...later] = rows
  const held = later.map(start)
  let heldLength = 0
  yield start(first)
  for await (const result of finishedRuns(results, 'run')) {
    yield cells(first.groupOf(result))
    for (let at = 0; at < held.length; at++) {
      const more = cells(later[at].groupOf(result))
      held[at] += more
      heldLength += more.length
      if (at % ROWS_IN_PIECE === ROWS_IN_PIECE - 1) await results.giveWay?.()
    }
    while (heldLength > HELD_LENGTH && held.length > 0) heldLength -= held.pop()!.length
  }
  yield '\n'
  for (const line of held) yield `${line}\n`
  return 1 + held.length
}

async function mostMeasurements(results: Results): Promise<number> {
  let most = 0
  for await (const { measurements } of finishedRuns(results, 'run')) most = Math.max(most, measurements.length)
  return most
}

function extreme(values: MetricValue[], choose: (a: number, b: number) => number): number | undefined {
  const numbers = values.filter((value) => typeof value === 'number')
  return numbers.length > 0 ? numbers.reduce((a, b) => choose(a, b)) : undefined
}

function mean(values: MetricValue[]): number | undefined {
  if (values.length === 0 || !values.every((value) => typeof value === 'number')) return undefined
  return values.reduce((sum, value) => sum + value, 0) / values.length
}
