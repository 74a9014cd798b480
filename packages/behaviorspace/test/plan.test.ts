import fc from 'fast-check'
import { expect, test } from 'vitest'
import { countRuns, RunPlan, seedOfRun } from '../src/index.ts'
import { experimentOf, listed, stepped } from './support.ts'

const planOf = (fields) => new RunPlan(experimentOf(fields))
const allRuns = (plan) => Array.from({ length: plan.runCount }, (_, index) => index + 1)

test.each([
  [0, 0.1, 0.5, [0, 0.1, 0.2, 0.3, 0.4, 0.5]],
  [0.1, -0.03, 0.01, [0.1, 0.07, 0.04, 0.01]],
  [1, 3, 8, [1, 4, 7]],
  [1e-7, 1e-7, 3e-7, [1e-7, 2e-7, 3e-7]],
  [5, 1, 5, [5]],
])('from %d by %d to %d', (first, step, last, values) => {
  const plan = planOf({ constants: [stepped('x', first, step, last)] })
  expect(allRuns(plan).flatMap((run) => plan.valuesOf(run))).toEqual(values)
})

test.each([
  [{ constants: [stepped('x', 1, 0, 5)] }, 'The variable x never gets from 1 to 5 in steps of 0.'],
  [{ constants: [stepped('x', 5, 1, 1)] }, 'The variable x never gets from 5 to 1 in steps of 1.'],
  [{ constants: [stepped('x', 0, NaN, 1)] }, 'The variable x needs a number'],
  [{ constants: [stepped('x', 0, 1e-300, 1e300)] }, 'at most 2,147,483,647 runs'],
  [{ constants: [listed('x')] }, 'The variable x has no values.'],
  [{ repetitions: 0 }, 'Repetitions must be a whole number from 1, not 0.'],
  [{ subExperiments: [[listed('a', 1)], [listed('b', 1)]] }, 'Sub-experiment 1 has no values for b.'],
])('refuses %j', (fields, message) => {
  expect(() => countRuns(experimentOf(fields))).toThrow(message)
})

test('finds any one of two thousand million runs', () => {
  const plan = planOf({ repetitions: 2, constants: [stepped('a', 0.001, 0.001, 1000), stepped('b', 1, 1, 1000)] })
  expect(plan.runCount).toBe(2e9)
  expect(plan.valuesOf(2e9)).toEqual([1000, 1000])
  expect(plan.valuesOf(600_003)).toEqual([0.301, 2])
})

test('agrees with nested loops, in both orders and with repeated values', () => {
  const values = fc.array(fc.constantFrom(1, 2, '1', true), { minLength: 1, maxLength: 3 })
  const own = fc.tuple(fc.option(values), fc.option(values))
  const design = [
    fc.tuple(values, values),
    fc.array(own, { maxLength: 3 }),
    fc.integer({ min: 1, max: 3 }),
    fc.boolean(),
  ]
  const setsOf = (lists, names) => lists.flatMap((list, at) => (list ? listed(names[at], ...list) : []))
  fc.assert(
    fc.property(...design, (shared, subs, repetitions, sequentialRunOrder) => {
      const grids = subs.length > 0 ? subs.map(([as, bs]) => [as ?? shared[0], bs ?? shared[1]]) : [shared]
      const once = grids.flatMap(([as, bs]) =>
        sequentialRunOrder ? as.flatMap((a) => bs.map((b) => [a, b])) : bs.flatMap((b) => as.map((a) => [a, b])),
      )
      const repeat = (each) => Array(repetitions).fill(each)
      const expected = sequentialRunOrder ? once.flatMap(repeat) : repeat(once).flat()

      const subExperiments = subs.map((lists) => setsOf(lists, 'AB'))
      const plan = planOf({ constants: setsOf(shared, 'ab'), subExperiments, repetitions, sequentialRunOrder })
      expect(allRuns(plan).map((run) => plan.valuesOf(run))).toEqual(expected)
      expect(allRuns(plan).map((run) => plan.combinationOf(run))).toEqual(
        expected.map(([a, b]) => once.findIndex((pair) => pair[0] === a && pair[1] === b)),
      )
    }),
  )
})

test('gives every run its own seed, unless the experiment names them', () => {
  const plan = planOf({ repetitions: 50_000 })
  expect(new Set(allRuns(plan).map((run) => seedOfRun(plan, 7, run))).size).toBe(50_000)
  expect(seedOfRun(plan, 8, 1)).not.toBe(seedOfRun(plan, 7, 2))
  expect(seedOfRun(planOf({ constants: [listed('Random-Seed', 4, -9.7)] }), 7, 2)).toBe(-9)
})
