import { expect, test } from 'vitest'
import { chooseChart } from '../src/experiments/charts/chart-choice.ts'
import { figure } from '../src/experiments/charts/chart-text.ts'
import { BLANK_EXPERIMENT } from '../src/experiments/editor/draft.ts'

function choose(varied: string[], runMetricsEveryStep: boolean, query = '') {
  const variables = [{ name: 'fixed', varies: false }, ...varied.map((name) => ({ name, varies: true }))]
  return chooseChart(
    { experiment: { ...BLANK_EXPERIMENT, runMetricsEveryStep }, variables },
    new URLSearchParams(query),
  )
}

test('only the charts that there is data for are offered', () => {
  expect(choose([], false)).toBeNull()
  expect(choose([], true)?.kinds).toEqual(['time'])
  expect(choose(['a', 'b'], false)?.kinds).toEqual(['variable', 'heat'])
})

test('an address that makes no sense gives the nearest chart that does', () => {
  expect(choose(['a', 'b'], true, 'chart=heat&x=b&y=b&metric=7')).toMatchObject({ x: 'b', y: 'a', metric: 0 })
  expect(choose(['a'], true, 'chart=heat&x=a&y=fixed')).toMatchObject({ kind: 'time', x: undefined, y: undefined })
})

test('figures are short, but keep their whole part', () => {
  expect([0, 0.123456, -1234567.8, 2e-9, 1e300].map(figure)).toEqual([
    '0',
    '0.1235',
    '-1,234,568',
    '2.00e-9',
    '1.00e+300',
  ])
})
