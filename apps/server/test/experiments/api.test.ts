import { api } from '@bale/protocol/api'
import { experimentApi } from '@bale/protocol/experiments'
import { unzipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { fileOf, runAll } from '../../../../packages/behaviorspace/test/support.ts'
import { eventually, teacher } from '../helpers.ts'
import { sharedSite } from '../support/site.ts'
import {
  atLeast,
  experimentOf,
  Handle,
  listed,
  queue,
  stepped,
  TEST_SETTINGS,
  WALKING,
  walkModel,
  withoutOpening,
} from './support.ts'

const site = sharedSite({ experiments: { ...TEST_SETTINGS, workers: 2 } })
const SAVED = experimentOf({ ...WALKING, name: 'saved' })
let ada, modelId

beforeAll(async () => {
  ada = await site.signUp()
  const files = [new File(['41'], 'data/answer.txt')]
  modelId = await ada.upload(walkModel([SAVED]), { files })
})

const finished = async (experiment, more?) => (await queue(ada, modelId, experiment, more)).finished()

describe('setups', () => {
  test('offers the variables and the saved experiments', async () => {
    const { experiments, variables } = await ada.call(experimentApi.setups, { params: { id: modelId, n: 1 } })
    expect(experiments).toEqual([SAVED])
    expect(variables[0]).toEqual({ name: 'crowd', kind: 'slider', value: 5, range: { min: 0, max: 10, step: 1 } })
    expect(variables).toContainEqual({ name: 'total', kind: 'global', value: 0 })
    expect(variables).toContainEqual({ name: 'world-width', kind: 'special', value: 11 })
  })

  test('checks code and values, and counts the runs', async () => {
    const check = (experiment) => ada.call(experimentApi.check, { params: { id: modelId, n: 1 }, body: { experiment } })
    const constants = [listed('crowd', 1, 'many'), stepped('speed', 1, 1, 3), listed('CROWD', 2)]
    expect(await check({ go: 'go goo', constants })).toEqual({
      runCount: 6,
      problems: [
        { field: 'constants', message: 'The variable crowd cannot be "many". Value must be a number.' },
        { field: 'constants', message: 'The model has no global variable called speed.' },
        { field: 'constants', message: 'The variable CROWD is listed twice.' },
        { field: 'go', message: 'Nothing named GOO has been defined.', start: 3, end: 6 },
      ],
    })
    expect(await check({ repetitions: 0 })).toMatchObject({ runCount: null, problems: [{ field: 'repetitions' }] })
  })

  test.each([
    [{ metrics: ['wolves'] }, '422 metrics.0: Nothing named WOLVES has been defined.'],
    ['lost', '400 There is no experiment called "lost". This version has "saved".'],
    [{ setup: 'print "\0"' }, /400 experiment.*control characters/],
    [{ constants: [{ type: 'stepped', variable: 'crowd' }] }, '400 experiment: constants.0.first: Invalid input'],
  ])('refuses to queue %j', (experiment, message) => expect(queue(ada, modelId, experiment)).rejects.toThrow(message))

  test('saves experiments as a new version, and an older one stays pinned', async () => {
    const id = await ada.upload(walkModel([SAVED]), { files: [new File(['x'], 'kept.txt')] })
    const experiments = [{ ...SAVED, timeLimit: 2, subExperiments: [[listed('crowd', 2)]], exitCondition: 'ticks < 0' }]
    const save = () => ada.try(experimentApi.saveSetups, { params: { id, n: 1 }, body: { experiments } })
    expect(await save()).toMatchObject({ status: 201, body: { version: 2 } })
    expect((await save()).status).toBe(409)
    expect((await ada.call(api.version, { params: { id, n: 2 } })).files).toEqual([{ path: 'kept.txt', size: 1 }])
    const newest = await queue(ada, id, 'saved')
    expect((await newest.call('experiment')).experiment).toEqual(experiments[0])
    const first = await (await queue(ada, id, 'saved', { version: 1 })).finished()
    expect(await first.runs()).toMatchObject([{ steps: 5 }])
  })
})

describe('results', () => {
  const sweep = { ...WALKING, repetitions: 3, constants: [listed('crowd', 4, 2), stepped('stride', 0.1, 0.1, 0.3)] }
  let swept
  beforeAll(async () => void (swept = await finished(sweep)))

  test('follow from the seed', async () => {
    const tidy = await swept.download('tidy')
    expect(tidy.split('\n')).toHaveLength(1 + 18 * 6 + 1)
    expect(await (await finished(sweep)).download('tidy')).toBe(tidy)
    expect(await (await finished(sweep, { seed: 2 })).download('tidy')).not.toBe(tidy)
  })

  test('are those of bale headless, in all four formats', async () => {
    const experiment = experimentOf({
      repetitions: 3,
      sequentialRunOrder: false,
      runMetricsEveryStep: true,
      go: 'clear-all create-turtles 3',
      setup: 'clear-all random-seed behaviorspace-run-number',
      metrics: ['random 99', '[heading] of turtles', 'one-of turtles'],
      constants: [listed('max-pxcor', 2, 3)],
    })
    const queued = await finished(experiment)
    for (const format of ['table', 'spreadsheet', 'stats', 'lists']) {
      expect(withoutOpening(await queued.download(format))).toBe(await fileOf(format, experiment, runAll(experiment)))
    }
  })

  test('are paged, with their seeds and values', async () => {
    const { total, runs } = await swept.call('runs', { query: { page: 2, perPage: 10 } })
    expect(total).toBe(18)
    expect(runs.map(({ run }) => run)).toEqual([11, 12, 13, 14, 15, 16, 17, 18])
    expect(runs[7]).toMatchObject({ values: [2, 0.3], steps: 5, failed: false })
    const constants = [listed('crowd', 2), listed('stride', 0.3), listed('random-seed', runs[7].seed)]
    expect((await (await finished({ ...WALKING, constants })).runs())[0].metrics).toEqual(runs[7].metrics)
  })

  test('are charted over time, against one variable and over two', async () => {
    const chart = async (query) => (await swept.call('chart', { query: { metric: 0, ...query } })).points
    const runs = await swept.runs()
    const spreadOf = (chosen) => {
      const values = chosen.map(({ metrics }) => metrics[0])
      const meanOf = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length
      const mean = meanOf(values)
      const deviation = expect.closeTo(Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))), 9)
      const [min, max] = [Math.min(...values), Math.max(...values)]
      return { count: values.length, mean: expect.closeTo(mean, 9), deviation, min, max }
    }
    const overTime = await chart({})
    expect(overTime.map(({ x }) => x)).toEqual([0, 1, 2, 3, 4, 5])
    expect(overTime[5]).toEqual({ x: 5, ...spreadOf(runs) })
    expect(await chart({ x: 'crowd' })).toEqual([
      { x: 2, ...spreadOf(runs.slice(9)) },
      { x: 4, ...spreadOf(runs.slice(0, 9)) },
    ])
    const grid = await chart({ x: 'stride', y: 'crowd' })
    expect(grid).toHaveLength(6)
    expect(grid[2]).toEqual({ x: 0.3, y: 2, ...spreadOf(runs.slice(15)) })
    await expect(chart({ x: 'speed' })).rejects.toThrow('400 This experiment has no variable called speed.')
  })

  test('keep what a run printed and wrote, and no run sees the files of another', async () => {
    const queued = await finished({
      repetitions: 3,
      timeLimit: 1,
      setup: 'file-open "data/answer.txt" set total file-read file-close-all',
      postRun: `print file-exists? "out.txt" file-open "out.txt" file-write total + behaviorspace-run-number
        file-close-all file-delete "data/answer.txt"`,
      postExperiment: 'create-turtles 1 [ pen-down fd 3 ] export-view "end.png"',
    })
    expect(await queued.call('run', { params: { run: 3 } })).toMatchObject({
      errors: [],
      output: 'false\n',
      files: [{ path: 'out.txt', size: 3 }],
    })
    expect(String(await queued.call('runFile', { params: { run: 3, path: 'out.txt' } }))).toBe(' 44')
    expect((await queued.call('runFile', { params: { run: 0, path: 'end.png' } })).toString('latin1', 1, 4)).toBe('PNG')
    expect(await queued.runs()).toHaveLength(3)
  })

  test('are in the export of their owner’s account', async () => {
    const files = unzipSync(await ada.call(api.exportAccount))
    expect(Buffer.from(files[`experiments/${swept.id}/results.csv`]).toString()).toBe(await swept.download('tidy'))
  })

  test('hold no formula', async () => {
    const queued = await finished({ name: '=1+1', timeLimit: 1, metrics: ['"@text"', '-1'] })
    const { body, headers } = await ada.try(experimentApi.download, { params: { id: queued.id, format: 'table' } })
    expect(String(body)).toContain(`\n"'=1+1"\n`)
    expect(String(body)).toContain(`"1","1","'@text","-1"`)
    expect(headers.get('content-disposition')).toMatch(/^attachment/)
  })

  test.each([
    ['as it is', 'plot total', false],
    ['without plots, if they change it', 'set total total + 1', true],
  ])('replay in a room: %s', async (_, plotCode, isRunTwice) => {
    const id = await ada.upload(walkModel([], plotCode))
    const experiment = { ...WALKING, setup: 'random-seed new-seed setup', repetitions: 3 }
    const queued = await (await queue(ada, id, experiment)).finished()
    const [, { metrics }] = await queued.runs()
    const console = await teacher({ url: site.url, ...(await queued.call('replay', { params: { run: 2 } })) })
    await eventually(() => expect(console.state.commandCenter).toContain('Run 2 gave the same results'))
    expect(Number(await console.report('total'))).toBe(metrics[0])
    expect(console.state.commandCenter.includes('again without them')).toBe(isRunTwice)
  })

  test('are shared on the model’s page, and stay their owner’s when the model goes', async () => {
    const author = await site.signUp('Author')
    const params = { id: await author.upload(walkModel()) }
    const own = await (await queue(ada, params.id, WALKING)).finished()
    const seen = new Handle(site.visitor(), own.id)
    const listedOnPage = async () => (await site.visitor().call(experimentApi.ofModel, { params })).total
    expect(await listedOnPage()).toBe(0)
    await own.call('update', { body: { shared: true } })
    expect(await listedOnPage()).toBe(1)
    expect(await seen.call('experiment')).toMatchObject({ canManage: false, owner: { name: 'Ada' } })

    await author.call(api.updateModel, { params, body: { visibility: 'private' } })
    await expect(seen.download('tidy')).rejects.toThrow('404')
    await expect(own.call('replay', { params: { run: 1 } })).rejects.toThrow('404')
    await author.call(api.deleteModel, { params })
    expect(await own.runs()).toHaveLength(1)
  })
})

describe('steering', () => {
  test('six million runs start at once, pause with nothing lost, and download part way', async () => {
    const constants = [stepped('stride', 0.001, 0.001, 2000), listed('crowd', 1, 2, 3)]
    const huge = await queue(ada, modelId, { ...WALKING, runMetricsEveryStep: false, constants })
    await huge.until({ runCount: 6_000_000, doneCount: atLeast(2), secondsLeft: atLeast(1) })
    expect(await huge.call('pause')).toMatchObject({ status: 'paused', secondsLeft: null })
    const sql = (text) => site.sql(text, [huge.id])
    await eventually(async () => {
      expect(await sql('select from experiment_batches where experiment_id = $1 and job_id is not null')).toEqual([])
    })
    const { doneCount } = await huge.call('experiment')
    expect((await huge.download('tidy')).split('\n')).toHaveLength(doneCount + 2)
    const [{ issued_count }] = await sql('select issued_count from experiments where id = $1')
    expect(issued_count).toBeLessThanOrEqual(doneCount + 2000)

    await huge.call('resume')
    await huge.until({ doneCount: atLeast(doneCount + 1) })
    const { points } = await huge.call('chart', { query: { metric: 0, x: 'stride' } })
    expect(points[0].x).toBeCloseTo(1, 2)
    await huge.call('remove')
    expect(await sql('select from experiment_runs where experiment_id = $1')).toEqual([])
  })

  test('cancel frees the workers from endless runs, and keeps the results so far', async () => {
    const endless = await queue(ada, modelId, { repetitions: 9, exitCondition: 'behaviorspace-run-number = 1' })
    await endless.until({ doneCount: 1 })
    await eventually(async () => {
      expect(await site.sql('select from experiment_batches where job_id is not null')).toHaveLength(2)
    })
    expect(await endless.call('cancel')).toMatchObject({ status: 'cancelled', doneCount: 1 })
    await expect(endless.call('pause')).rejects.toThrow('409 This experiment is already cancelled.')
    await finished(WALKING)
    expect(await endless.runs()).toHaveLength(1)
  })
})
