import { describe, expect, test } from 'vitest'
import { open, plot, slider } from '../../engine/test/support/open.ts'
import { findCodeProblems, runFresh, Runner } from '../src/run/index.ts'
import { experimentOf, listed, listen, runAll } from './support.ts'

const firstRun = (fields, options?) => runAll(experimentOf(fields), options)[0]

test.each([
  [{ constants: [listed('nothing', 1)] }, 'variables', 'Global variable does not exist:\nnothing'],
  [{ constants: [listed('World-Width', 4)] }, 'variables', 'You cannot set World-Width to 4'],
  [{ constants: [listed('random-seed', 'x')] }, 'variables', 'You cannot set random-seed to "x"'],
  [{ constants: [listed('min-pxcor', 1)] }, 'variables', 'You must include the point (0, 0) in the world.'],
  [{ constants: [listed('size-of', 'big')] }, 'variables', 'Value must be a number.'],
  [{ exitCondition: '5' }, 'exitCondition', 'The stop condition must report true or false, but reported 5.'],
  [{ runMetricsCondition: '1 / count turtles = 1' }, 'runMetricsCondition', 'Division by zero.'],
])('abandons a run with %j, and skips its post-run commands', (fields, where, message) => {
  const { workspace, printed } = open('', { widgets: [slider('size-of')] })
  const result = firstRun({ ...fields, postRun: 'print 1' }, { workspace })
  expect(result).toMatchObject({ abandoned: true, errors: [{ where, message }] })
  expect(printed).toEqual([])
})

test('goes on after an abandoned run', () => {
  const runs = runAll(experimentOf({ metrics: ['world-width'], constants: [listed('world-width', 2, 3)] }))
  expect(runs.map((run) => run.measurements)).toEqual([[], [[1, 3]]])
})

test.each([
  ['-2 0 0 0', [[-4, 0]]],
  ['0 2 0 0', [[0, 4]]],
  ['-1 2 0 0', [[-1, 2]]],
])('gives a width of 5 to the world %s', (bounds, expected) => {
  const { workspace, run } = open()
  run(`resize-world ${bounds}`)
  const fields = { metrics: ['list min-pxcor max-pxcor'], constants: [listed('world-width', 5.9)] }
  expect(firstRun(fields, { workspace }).measurements).toEqual([[1, ...expected]])
})

test.each([
  [false, 1],
  [true, 4],
])('with updatePlots %s, a pen gets %d points', (updatePlots, count) => {
  const { workspace } = open('', { widgets: [plot('plot ticks')] })
  firstRun({ setup: 'reset-ticks', go: 'tick', timeLimit: 3 }, { workspace, updatePlots })
  expect(workspace.plots.all[0].pens[0].count).toBe(count)
})

test('keeps a list as it was when measured', () => {
  const { workspace } = open('globals [xs] to grow set xs lput length xs xs end')
  const fields = { setup: 'set xs []', go: 'grow', timeLimit: 2, metrics: ['xs'], runMetricsEveryStep: true }
  expect(firstRun(fields, { workspace }).measurements.map(([, xs]) => xs)).toEqual([[], [0], [0, 1]])
})

test('can give up on a go that only ever fails', () => {
  const result = firstRun({ go: 'error "no"', timeLimit: 0 }, { maxFailedSteps: 5 })
  expect(result).toMatchObject({ steps: 5, abandoned: true })
  expect(result.errors.at(-1).where).toBe('limit')
})

test('finds a problem in each piece of code', () => {
  const experiment = experimentOf({ setup: 'ca stup', go: 'fd 1', metrics: ['ticks', 'count wolves'] })
  expect(findCodeProblems(open().workspace, experiment)).toMatchObject([
    { field: 'setup', message: 'Nothing named STUP has been defined.', start: 3, end: 7 },
    { field: 'go', start: 0, end: 2 },
    { field: 'metrics.1', start: 6, end: 12 },
  ])
})

describe('a fresh run', () => {
  const MODEL = `globals [total offset] breed [cats cat] patches-own [heat]
    to go
      set total total + random 100 + offset + new-seed + patch-size + count neighbors-of-corner
      create-cats 2 [ create-links-with other cats ]
      ask patches [ set heat heat + random 9 ]
      plot total
      set pace pace + 1
    end
    to-report neighbors-of-corner report [neighbors] of patch max-pxcor max-pycor end
    to spoil
      set-default-shape cats "circle" set-default-shape links "default" set-patch-size 3
      resize-world -1 1 -1 1 __change-topology false false set-plot-pen-mode 1 set-plot-y-range 5 6
      create-turtles 3 watch one-of turtles reset-ticks no-display
    end`
  const experiment = experimentOf({
    repetitions: 3,
    timeLimit: 3,
    preExperiment: 'set offset random 1000',
    go: 'go',
    postRun: 'if behaviorspace-run-number < 3 [ spoil ]',
    metrics: ['total', 'offset'],
  })

  function lastOf(...runs) {
    const { workspace, world } = open(MODEL, { widgets: [slider('pace'), plot('plot random 5')] })
    const runner = new Runner(workspace, experiment, { updatePlots: false })
    const results = runs.map((run) => listen((listener) => runFresh(runner, { run, experimentSeed: 1 }, listener)))
    expect(results.flatMap(({ errors }) => errors)).toEqual([])
    return { ...results.at(-1), world: world() }
  }

  test('owes nothing to the runs before it', () => {
    expect(lastOf(2, 1, 3)).toEqual(lastOf(3))
  })

  test('has its own seed, and what the pre-experiment commands did', () => {
    const [[, total, offset]] = lastOf(1).measurements
    const [[, otherTotal, otherOffset]] = lastOf(2).measurements
    expect(otherTotal).not.toBe(total)
    expect(otherOffset).toBe(offset)
    expect(offset).toBeGreaterThan(0)
  })
})
