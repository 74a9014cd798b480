import type { Experiment } from '@bale/model'
import { expect, test } from 'vitest'
import { BLANK_EXPERIMENT, type Draft, draftOf, readDraft, sweepOf } from '../src/experiments/editor/draft.ts'

const sweep: Experiment = {
  ...BLANK_EXPERIMENT,
  repetitions: 3,
  timeLimit: 0,
  runMetricsEveryStep: false,
  runMetricsCondition: 'ticks mod 2 = 0',
  metrics: ['count turtles\n  with [ color = red ]'],
  constants: [
    { type: 'stepped', variable: 'rate', first: 0.1, step: 0.1, last: 0.3 },
    { type: 'enumerated', variable: 'mix', values: ['say "hi"\n', -1e-7, true, [1, ['two']]] },
  ],
  subExperiments: [[], [{ type: 'enumerated', variable: 'rate', values: [9] }]],
}

test('an experiment comes back from the editor as it went in', () => {
  expect(readDraft(draftOf(sweep, { seed: -4 }))).toEqual({ experiment: sweep, runCount: 3 * (12 + 4), seed: -4 })
})

const [rate, mix] = draftOf(sweep).constants

test.each<[Partial<Draft>, string]>([
  [{ name: ' ' }, 'Give the experiment a name'],
  [{ repetitions: '1.5' }, 'Repetitions must be a whole number'],
  [{ timeLimit: 'ten' }, 'The time limit must be a whole number'],
  [{ seed: '99999999999' }, 'The seed must be a whole number'],
  [{ runMetricsCondition: '' }, 'Write the condition'],
  [{ constants: [{ ...rate, first: '' }] }, 'rate needs a number'],
  [{ constants: [rate, { ...mix, values: '"open' }] }, 'mix cannot be read. A string has no closing'],
  [{ constants: [rate, { ...mix, values: '' }] }, 'mix has no values'],
])('%j is refused with its cause', (change, cause) => {
  expect(readDraft({ ...draftOf(sweep), ...change })).toEqual({ problem: expect.stringContaining(cause) })
})

test.each([
  [{ min: 0, max: 99, step: 1 }, '10'],
  [{ min: 0, max: 3, step: 0.1 }, '0.3'],
  [{ min: 1, max: 4, step: 1 }, '1'],
])('a slider of %j is first swept in steps of %s', (range, step) => {
  expect(sweepOf({ name: 'x', kind: 'slider', value: 1, range })).toMatchObject({ type: 'stepped', step })
})
