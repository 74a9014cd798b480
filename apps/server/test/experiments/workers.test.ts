import { getPriority } from 'node:os'
import { api } from '@bale/protocol/api'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { carryOut } from '../../src/experiments/carry-out.ts'
import { ChartTally } from '../../src/experiments/chart-tally.ts'
import { claimBatch } from '../../src/experiments/claim.ts'
import { commitBatch } from '../../src/experiments/commit.ts'
import { advancePace, secondsLeft } from '../../src/experiments/pace.ts'
import { SandboxPool } from '../../src/experiments/sandbox-pool.ts'
import { Workers } from '../../src/index.ts'
import { sharedSite } from '../support/site.ts'
import { experimentOf, queue, TEST_SETTINGS, WALKING, walkModel } from './support.ts'

const site = sharedSite({ experiments: { ...TEST_SETTINGS, workers: 0 } })
let ada, modelId

beforeAll(async () => {
  ada = await site.signUp()
  modelId = await ada.upload(walkModel())
})

function startWorker({ maxResultsMb = 100, ...limits } = {}) {
  const settings = { ...TEST_SETTINGS, workers: 1, maxResultsMb, run: { ...TEST_SETTINGS.run, ...limits } }
  const workers = new Workers(site.backend, settings, (error) => expect.unreachable(error.message))
  onTestFinished(() => workers.close())
  return workers
}

const claim = (jobId) => claimBatch(site.backend.db, jobId)

/** Stores made-up results for a batch. */
function commit(batch, milliseconds = 1000) {
  const made = { steps: 1, abandoned: false, failed: false, errors: [], output: '', files: [], milliseconds }
  const records = batch.runs.map((run) => ({ ...made, run, measurements: '[]', last: 'null' }))
  return commitBatch(site.backend.db, batch, { records }, 100)
}

async function queueForTest(client, experiment) {
  const queued = await queue(client, modelId, experiment)
  onTestFinished(() => queued.call('remove'))
  return queued
}

test('users share the workers, however many experiments each has and however long their runs are', async () => {
  const bob = await site.signUp('Bob')
  for (const client of [ada, ada, ada, bob]) await queueForTest(client, { repetitions: 1000 })
  const nameOf = ({ experiment }) => (experiment.ownerId === bob.account.id ? 'bob' : 'ada')

  const atOnce = []
  for (const jobId of 'abcd') atOnce.push(await claim(jobId))
  expect(atOnce.map(nameOf)).toEqual(['ada', 'bob', 'ada', 'bob'])
  expect(atOnce[2].experiment.id).not.toBe(atOnce[0].experiment.id)

  for (const batch of atOnce) await commit(batch, nameOf(batch) === 'ada' ? 600_000 : 1000)
  for (const jobId of 'efg') {
    const batch = await claim(jobId)
    expect(nameOf(batch)).toBe('bob')
    await commit(batch)
  }
})

test('short runs go in batches, and a worker that was thought dead stores nothing', async () => {
  const queued = await queueForTest(ada, { repetitions: 500 })
  await commit(await claim('first'), 10)
  const lost = await claim('second')
  expect(lost.runs).toHaveLength(100)
  const again = await claim('second')
  expect(again.runs).toEqual(lost.runs)
  await commit(lost)
  expect(await queued.call('experiment')).toMatchObject({ doneCount: 1 })
  await Promise.all([commit(again), commit(again)])
  expect(await queued.call('experiment')).toMatchObject({ doneCount: 101 })
})

test('runs are below the server in priority, and one whose process is killed from outside is run again', async () => {
  await queueForTest(ada, WALKING)
  const pool = new SandboxPool(site.backend.db, { limits: TEST_SETTINGS.run, nice: 1, maxIdle: 1, idleSeconds: 100 })
  onTestFinished(() => pool.close())
  const priorities = []
  const use = (model, work) =>
    pool.use(model, (sandbox) => {
      if (priorities.push(getPriority(sandbox.pid)) === 1) process.kill(sandbox.pid, 'SIGKILL')
      return work(sandbox)
    })
  const { records } = await carryOut({ use }, await claim('job'), new AbortController().signal)
  expect(records).toMatchObject([{ run: 1, steps: 5, failed: false }])
  expect(priorities).toEqual(Array(2).fill(Math.min(getPriority() + 1, 19)))
})

test('a failing run records its error while the rest go on, and can be retried under higher limits', async () => {
  const queued = await queueForTest(ada, {
    repetitions: 7,
    timeLimit: 1,
    runMetricsEveryStep: false,
    metrics: ['1 / (behaviorspace-run-number - 7)'],
    go: `let n behaviorspace-run-number
      if n = 2 [ error "no good" ]
      if n = 3 [ carefully [ wait 100 ] [] ]
      if n = 5 [ set total "x" repeat 28 [ set total word total total ] print position "xx" total spin 0.3 ]`,
  })
  const strict = startWorker({ seconds: 50, memoryMb: 200 })
  await queued.until({ status: 'finished', doneCount: 7, failedCount: 3 })
  await strict.close()
  expect((await queued.runs({ failed: true })).map(({ run, errors }) => [run, errors[0].message])).toEqual([
    [2, 'no good'],
    [3, 'The run took more than the 50 seconds that a run may take.'],
    [5, 'The model needed more than the 200 MB that a run may use.'],
  ])
  expect((await queued.runs())[6]).toMatchObject({ failed: false, metrics: [null], errors: [{ where: 'metrics.0' }] })

  expect(await queued.call('retry')).toMatchObject({ status: 'queued', doneCount: 4, failedCount: 0 })
  startWorker()
  await queued.until({ status: 'finished', doneCount: 7, failedCount: 1 })
  expect((await queued.call('chart', { query: { metric: 0 } })).points).toMatchObject([{ count: 5 }])
})

test('an endless run, and one that measures too much, are ended', async () => {
  const endless = await queueForTest(ada, {})
  const wordy = await queueForTest(ada, { setup: 'set total range 50000', metrics: ['total'], timeLimit: 9 })
  startWorker({ seconds: 1, resultMb: 0.1 })
  expect((await (await endless.finished()).runs())[0].errors[0].message).toContain('more than the 1 seconds')
  expect((await (await wordy.finished()).runs())[0].errors[0].message).toContain('may measure at most 0.1 MB')
})

test('an experiment pauses, and says why, if its results outgrow the limit or its model is deleted', async () => {
  const id = await ada.upload(walkModel())
  const orphan = await queue(ada, id, WALKING)
  await ada.call(api.deleteModel, { params: { id } })
  const large = await queueForTest(ada, { ...WALKING, repetitions: 1e6 })
  startWorker({ maxResultsMb: 0.0001 })
  await orphan.until({ status: 'paused', problem: 'The model has been deleted.' })
  await large.until({ status: 'paused', problem: expect.stringContaining('outgrown') })
})

test('the time left follows the recent pace', () => {
  let pace = advancePace(null, { at: 0, done: 0 })
  expect(secondsLeft(pace, 1000)).toBeNull()
  for (let second = 1; second <= 200; second++) {
    pace = advancePace(pace, { at: second * 1000, done: second <= 100 ? second : 100 + (second - 100) * 4 })
  }
  expect(secondsLeft(pace, 1000)).toBe(125)
})

test('a long run is charted in a bounded number of points', () => {
  const tally = new ChartTally(experimentOf({ metrics: ['m'] }), { metric: 0 })
  tally.add(
    1,
    Array.from({ length: 4000 }, (_, step) => [step, step]),
  )
  const points = tally.points()
  expect(points).toHaveLength(1000)
  expect(points[1]).toEqual({ x: 5.5, count: 4, mean: 5.5, deviation: expect.closeTo(Math.sqrt(1.25)), min: 4, max: 7 })
})
