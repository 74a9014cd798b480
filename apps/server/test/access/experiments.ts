import { experimentApi } from '@bale/protocol/experiments'
import { experiments, runFiles, runs } from '../../src/experiments/schema.ts'
import { experimentOf } from '../experiments/support.ts'
import { CHANGERS, OK, OWNER, type Row, SIGNED_IN_VIEWERS, USERS, VIEWERS } from './table.ts'

const experiment = experimentOf({ metrics: ['1'] })

/** Gives the owner a paused experiment on the model, whose one run has failed. */
async function storeExperiment({ site, owner, id: modelId }, shared) {
  const { db } = site.backend
  const [{ id }] = await db
    .insert(experiments)
    .values({
      ownerId: owner.account.id,
      modelId,
      version: 1,
      modelTitle: 'Test',
      fileName: 'Test.nlogo',
      shared,
      name: experiment.name,
      settings: { experiment, seed: 1, updatePlots: false },
      status: 'paused',
      runCount: 1,
      issuedCount: 1,
      doneCount: 1,
      failedCount: 1,
      arrivals: 1,
      bounds: { minPxcor: 0, maxPxcor: 0, minPycor: 0, maxPycor: 0 },
    })
    .returning()
  await db.insert(runs).values({
    experimentId: id,
    run: 1,
    arrival: 1,
    combination: 0,
    steps: 0,
    abandoned: true,
    failed: true,
    milliseconds: 1,
    bytes: 0,
    errors: '[]',
    output: '""',
    last: 'null',
    measurements: '[]',
  })
  await db.insert(runFiles).values({ experimentId: id, run: 1, path: 'out.txt', bytes: Buffer.from('1') })
  return id
}

const onShared = (name, outcomes, request = {}): Row => ({
  endpoint: experimentApi[name],
  outcomes,
  request: async (scene) => ({
    params: { id: await storeExperiment(scene, true), run: 1, path: 'out.txt', format: 'tidy' },
    ...request,
  }),
})

/** For routes that start a process whenever they succeed. */
const unlessPublic = (outcomes) =>
  Object.fromEntries(Object.entries(outcomes).filter(([sharing]) => !sharing.startsWith('public')))

export const experimentRows: Row[] = [
  { endpoint: experimentApi.setups, outcomes: VIEWERS },
  { endpoint: experimentApi.check, outcomes: SIGNED_IN_VIEWERS, request: () => ({ body: { experiment } }) },
  {
    endpoint: experimentApi.create,
    outcomes: unlessPublic(SIGNED_IN_VIEWERS),
    request: ({ id }) => ({ body: { modelId: id, experiment } }),
  },
  { endpoint: experimentApi.mine, outcomes: USERS },
  { endpoint: experimentApi.ofModel, outcomes: VIEWERS },
  {
    endpoint: experimentApi.experiment,
    // One that is not shared is its owner's alone, however public its model.
    outcomes: { public: [404, 404, 404, OK, 404] },
    request: async (scene) => ({ params: { id: await storeExperiment(scene, false) } }),
  },
  ...['runs', 'run', 'runFile', 'download'].map((name) => onShared(name, VIEWERS)),
  onShared('chart', VIEWERS, { query: { metric: 0 } }),
  onShared('replay', unlessPublic(VIEWERS)),
  onShared('update', OWNER, { body: { shared: false } }),
  ...['remove', 'pause', 'resume', 'cancel', 'retry'].map((name) => onShared(name, OWNER)),
  {
    endpoint: experimentApi.saveSetups,
    outcomes: CHANGERS,
    request: () => ({ body: { experiments: [experiment] } }),
    spends: 'model',
  },
]
