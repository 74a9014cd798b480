import type { MetricValue } from '../results.ts'
import { cell } from './cells.ts'
import { inPieces, rowsOf, type Results } from './results.ts'

/** For R and pandas: one line of headings, one row for each measurement, and an empty cell where a metric failed. */
export async function* tidy(results: Results): AsyncGenerator<string> {
  const { plan, experiment } = results
  const plain = (value: MetricValue): string => {
    if (value === null) return ''
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
    return typeof value === 'number' ? String(value) : cell(results, value)
  }
  const line = (values: MetricValue[]): string => values.map(plain).join(',')

  yield `${line(madeUnique(['run', 'seed', ...plan.variables, 'step', ...experiment.metrics]))}\n`
  for await (const result of results.runs('run')) {
    const start = line([result.run, result.seed ?? null, ...plan.valuesOf(result.run)])
    yield* inPieces(rowsOf(experiment, result), (measurement) => `${start},${line(measurement)}\n`)
  }
}

function madeUnique(names: string[]): string[] {
  const taken = new Set<string>()
  return names.map((name) => {
    let unique = name
    for (let number = 2; taken.has(unique); number++) unique = `${name}_${number}`
    taken.add(unique)
    return unique
  })
}
