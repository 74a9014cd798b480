/** The REST API of BehaviorSpace experiments, as `@bale/protocol/experiments`. */
import * as z from 'zod'
import type { Endpoint } from '../api/endpoint.ts'
import { created, flag, id, idParams, line, pageInfo, paging, whole } from '../api/fields.ts'
import { versionMessage, versionParams } from '../api/versions.ts'
import { definition, experimentProblem, modelVariable } from './definition.ts'
import { chart, experimentDetails, experimentSummary, RESULT_FORMATS, runDetails, runSummary } from './results.ts'

export { EXPERIMENT_LIMITS, type ExperimentProblem, type ModelVariable } from './definition.ts'
export { RESULT_FORMATS } from './results.ts'
export type {
  Chart,
  ChartPoint,
  ExperimentDetails,
  ExperimentSummary,
  ResultFormat,
  RunDetails,
  RunSummary,
} from './results.ts'

const experimentPage = pageInfo.extend({ experiments: z.array(experimentSummary) })
const runParams = z.object({ id, run: whole(0).describe('0 stands for the post-experiment commands.') })
const variableName = z.string().max(1000)

/** A union's own message would not say which field is wrong. */
const definitionOrName = z.union([definition, z.string()], {
  error({ errors }) {
    const [[{ path, message }]] = errors
    return path.length > 0 ? `${path.join('.')}: ${message}` : 'Give an experiment, or its name.'
  },
})

const action = { method: 'POST', access: 'user', params: idParams, reply: experimentDetails } as const

export const experimentApi = {
  setups: {
    method: 'GET',
    path: '/api/models/:id/versions/:n/experiments',
    summary: 'The experiments saved in a version, and what an experiment on it can vary.',
    access: 'anyone',
    params: versionParams,
    reply: z.object({ experiments: z.array(definition), variables: z.array(modelVariable) }),
  },
  saveSetups: {
    method: 'PUT',
    path: '/api/models/:id/versions/:n/experiments',
    summary:
      'Save the model as a new version, with these experiments in place of its own. 409 unless `n` is the newest.',
    access: 'user',
    params: versionParams,
    body: z.object({ experiments: z.array(definition).max(1000), message: versionMessage }),
    reply: z.object({ id: z.string(), version: z.int() }),
    status: 201,
  },
  check: {
    method: 'POST',
    path: '/api/models/:id/versions/:n/experiments/check',
    summary: 'Compile an experiment against a version, and count its runs. Nothing is run.',
    access: 'user',
    params: versionParams,
    body: z.object({ experiment: definition }),
    reply: z.object({ problems: z.array(experimentProblem), runCount: z.int().nullable() }),
  },
  create: {
    method: 'POST',
    path: '/api/experiments',
    summary: 'Queue an experiment on a version of a model. 422 names the first problem that the check would find.',
    access: 'user',
    body: z.object({
      modelId: id,
      version: whole(1).optional().describe('By default the newest.'),
      experiment: definitionOrName.describe('An experiment, or the name of one saved in the model.'),
      seed: z.int32().optional().describe('By default a random one.'),
      updatePlots: z.boolean().default(false).describe('Whether `tick` runs the plots’ code.'),
    }),
    reply: created,
    status: 201,
  },
  mine: {
    method: 'GET',
    path: '/api/experiments',
    summary: 'My experiments, the newest first.',
    access: 'user',
    query: paging,
    reply: experimentPage,
  },
  ofModel: {
    method: 'GET',
    path: '/api/models/:id/experiments',
    summary: 'The shared experiments on a model, and my own, the newest first.',
    access: 'anyone',
    params: idParams,
    query: paging,
    reply: experimentPage,
  },
  experiment: {
    method: 'GET',
    path: '/api/experiments/:id',
    summary: 'An experiment and its progress, or 404 if I may not see it.',
    access: 'anyone',
    params: idParams,
    reply: experimentDetails,
  },
  update: {
    method: 'PATCH',
    path: '/api/experiments/:id',
    summary: 'Share the results on the model’s page, or stop. For its owner.',
    access: 'user',
    params: idParams,
    body: z.object({ shared: z.boolean() }),
    reply: experimentDetails,
  },
  remove: {
    method: 'DELETE',
    path: '/api/experiments/:id',
    summary: 'Delete an experiment and its results. For its owner.',
    access: 'user',
    params: idParams,
  },
  pause: { ...action, path: '/api/experiments/:id/pause', summary: 'Start no more runs. Those under way finish.' },
  resume: { ...action, path: '/api/experiments/:id/resume', summary: 'Go on with a paused or cancelled experiment.' },
  cancel: {
    ...action,
    path: '/api/experiments/:id/cancel',
    summary: 'Stop the runs under way, and start no more. The results so far are kept.',
  },
  retry: {
    ...action,
    path: '/api/experiments/:id/retry',
    summary: 'Queue the failed runs again, with the same seeds.',
  },
  runs: {
    method: 'GET',
    path: '/api/experiments/:id/runs',
    summary: 'The runs that have ended, by number.',
    access: 'anyone',
    params: idParams,
    query: paging.extend({ failed: flag.optional().describe('If true, only the failed ones.') }),
    reply: pageInfo.extend({ runs: z.array(runSummary) }),
  },
  run: {
    method: 'GET',
    path: '/api/experiments/:id/runs/:run',
    summary: 'One run, with what it printed and wrote.',
    access: 'anyone',
    params: runParams,
    reply: runDetails,
  },
  runFile: {
    method: 'GET',
    path: '/api/experiments/:id/runs/:run/files/*',
    summary: 'A file that a run wrote.',
    access: 'anyone',
    params: runParams.extend({ path: line('A file’s name', 255) }),
    reply: 'file',
  },
  replay: {
    method: 'POST',
    path: '/api/experiments/:id/runs/:run/rooms',
    summary: 'Open a room that replays a run as soon as its console is open.',
    access: 'anyone',
    params: z.object({ id, run: whole(1) }),
    reply: z.object({ code: z.string(), secret: z.string() }),
    status: 201,
  },
  chart: {
    method: 'GET',
    path: '/api/experiments/:id/chart',
    summary: 'A metric’s mean and spread: over time, or at the end of a run against one variable or two.',
    access: 'anyone',
    params: idParams,
    query: z.object({
      metric: whole(0).describe('Its index among the metrics.'),
      x: variableName.optional().describe('A variable. Without one, the chart is over time.'),
      y: variableName.optional().describe('A second variable: a line for each value, or the rows of a heat map.'),
    }),
    reply: chart,
  },
  download: {
    method: 'GET',
    path: '/api/experiments/:id/results/:format',
    summary: 'The results so far, as CSV: one of NetLogo’s four formats, or `tidy` for R and pandas.',
    access: 'anyone',
    params: idParams.extend({ format: z.enum(RESULT_FORMATS) }),
    reply: 'file',
  },
} as const satisfies Record<string, Endpoint>
