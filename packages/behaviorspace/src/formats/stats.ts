import { javaDoubleText } from '@bale/engine/text'
import type { MetricValue, RunResult } from '../results.ts'
import { opening, row } from './cells.ts'
import { rowsOf, sourceRuns, type Results } from './results.ts'

/** A metric that always gave a number, or always a list of them. */
interface Column {
  metric: number
  isList: boolean
}

/** The values at one place in one metric's lists; a number counts as a list of one. */
interface Tally {
  count: number
  sum: number
  squaredDistances: number
}

/** By step, then by column, then by place in the list. */
type Tallies = Map<number, Tally[][]>

export async function* stats(results: Results): AsyncGenerator<string> {
  const { plan, experiment } = results
  const columns = await findColumns(results)
  const names = columns.flatMap(({ metric }) => ['mean', 'std'].map((of) => `(${of}) ${experiment.metrics[metric]}`))
  yield opening(results, 'Stats') + row(results, [...plan.variables, '[step]', ...names])

  const visit = (tallies: Tallies, result: RunResult, count: (tally: Tally, value: number) => void): void => {
    for (const [step, ...values] of rowsOf(experiment, result)) {
      const atStep = tallies.get(step) ?? columns.map(() => [])
      tallies.set(step, atStep)
      columns.forEach(({ metric }, column) => {
        numbersIn(values[metric])!.forEach((value, place) => {
          count((atStep[column][place] ??= { count: 0, sum: 0, squaredDistances: 0 }), value)
        })
      })
    }
  }

  // The deviation needs the mean first. A second reader follows one combination behind, so that no values are kept.
  const leader = new CombinationReader(results)
  const follower = new CombinationReader(results)
  for (;;) {
    const tallies: Tallies = new Map()
    const run = await leader.readNext((result) => visit(tallies, result, addToSum))
    if (run === null) return
    await follower.readNext((result) => visit(tallies, result, addDistance))
    const values = plan.valuesOf(run)
    for (const [step, atStep] of [...tallies].sort(([a], [b]) => a - b)) {
      yield row(results, [...values, step, ...columns.flatMap((column, at) => summarize(column, atStep[at]))])
    }
  }
}

class CombinationReader {
  private readonly runs: AsyncIterator<RunResult> | Iterator<RunResult>
  private next: IteratorResult<RunResult> | null = null

  constructor(private readonly results: Results) {
    const runs = sourceRuns(results, 'combination')
    this.runs = Symbol.asyncIterator in runs ? runs[Symbol.asyncIterator]() : runs[Symbol.iterator]()
  }

  /** Passes on the runs of the next combination. Gives the number of the first, or null at the end. */
  async readNext(take: (result: RunResult) => void): Promise<number | null> {
    const { plan } = this.results
    this.next ??= await this.runs.next()
    if (this.next.done) return null
    const { run } = this.next.value
    const combination = plan.combinationOf(run)
    do {
      take(this.next.value)
      this.next = await this.runs.next()
    } while (!this.next.done && plan.combinationOf(this.next.value.run) === combination)
    return run
  }
}

async function findColumns(results: Results): Promise<Column[]> {
  const kinds = results.experiment.metrics.map(() => new Set<'number' | 'list' | 'other'>())
  for await (const { measurements } of sourceRuns(results, 'run')) {
    for (const [, ...values] of measurements) {
      values.forEach((value, at) =>
        kinds[at].add(!numbersIn(value) ? 'other' : Array.isArray(value) ? 'list' : 'number'),
      )
    }
  }
  return kinds.flatMap((seen, metric) =>
    seen.size > 1 || seen.has('other') ? [] : { metric, isList: seen.has('list') },
  )
}

function numbersIn(value: MetricValue): number[] | null {
  const items = Array.isArray(value) ? value : [value]
  return items.every((item) => typeof item === 'number') ? items : null
}

function addToSum(tally: Tally, value: number): void {
  tally.count++
  tally.sum += value
}

function addDistance(tally: Tally, value: number): void {
  const distance = value - tally.sum / tally.count
  tally.squaredDistances += distance * distance
}

/** The mean and the population's deviation, which NetLogo gives only for three values or more. */
function summarize({ isList }: Column, tallies: Tally[]): MetricValue[] {
  const means = tallies.map(({ sum, count }) => sum / count)
  const deviations = tallies.map(({ squaredDistances, count }) =>
    count > 2 ? Math.sqrt(squaredDistances / count) : 'N/A',
  )
  if (!isList) return [means[0], deviations[0]]
  return [means, deviations].map((items) => items.map((item) => (item === 'N/A' ? item : javaDoubleText(item))))
}
