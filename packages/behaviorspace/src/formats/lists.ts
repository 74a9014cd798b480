import type { Literal } from '@bale/model'
import { opening, row, valueText } from './cells.ts'
import { sourceRuns, type Results } from './results.ts'

export async function* lists(results: Results): AsyncGenerator<string> {
  const { plan, experiment } = results
  const longest = await longestList(results)
  // From a table, NetLogo names no places unless some list has two items.
  const places = Array.from({ length: results.hasTable && longest < 2 ? 0 : longest }, (_, place) => `[${place}]`)
  yield opening(results, 'Lists') + row(results, ['[reporter]', '[run number]', ...plan.variables, '[step]', ...places])

  for await (const { run, measurements } of sourceRuns(results, 'run')) {
    const values = plan.valuesOf(run)
    for (const [index, metric] of experiment.metrics.entries()) {
      for (const measurement of measurements) {
        const value = measurement[index + 1]
        if (Array.isArray(value)) yield row(results, [metric, run, ...values, measurement[0], ...itemsOf(value)])
      }
    }
  }
}

async function longestList(results: Results): Promise<number> {
  let longest = 0
  for await (const { measurements } of sourceRuns(results, 'run')) {
    for (const value of measurements.flat()) {
      if (Array.isArray(value)) longest = Math.max(longest, itemsOf(value).length)
    }
  }
  return longest
}

/** NetLogo splits a list's text at its spaces, so inner lists flatten and an empty list has one empty item. */
function itemsOf(list: Literal[]): string[] {
  return valueText(list)
    .replace(/[[\]"]/g, '')
    .split(' ')
}
