/** A queued experiment, its runs and its charts. */
import * as z from 'zod'
import { person, time } from '../api/fields.ts'
import { versionRef } from '../api/versions.ts'
import { definition, literal } from './definition.ts'

export const RESULT_FORMATS = ['table', 'spreadsheet', 'stats', 'lists', 'tidy'] as const
export type ResultFormat = (typeof RESULT_FORMATS)[number]

export const experimentSummary = z.object({
  id: z.string(),
  name: z.string(),
  owner: person,
  model: versionRef,
  shared: z.boolean().describe('Whether all who may see the model may see the results.'),
  status: z.enum(['queued', 'running', 'paused', 'cancelled', 'finished']),
  problem: z.string().nullable().describe('Why the server has paused it.'),
  runCount: z.int(),
  doneCount: z.int().describe('Runs that have ended, the failed ones among them.'),
  failedCount: z.int(),
  secondsLeft: z.number().nullable().describe('At the recent pace. Null unless it is running and has results.'),
  createdAt: time,
  endedAt: time.nullable(),
})
export type ExperimentSummary = z.infer<typeof experimentSummary>

export const experimentDetails = experimentSummary.extend({
  experiment: definition,
  seed: z.int().describe('The runs’ seeds follow from it. Queue with it again to get the same results.'),
  updatePlots: z.boolean(),
  variables: z
    .array(z.object({ name: z.string(), varies: z.boolean() }))
    .describe('In the order of a run’s `values`. Those that vary are worth charting.'),
  canManage: z.boolean().describe('Whether I may pause, resume, cancel, retry, share and delete it.'),
})
export type ExperimentDetails = z.infer<typeof experimentDetails>

const runError = z.object({
  where: z.string().describe('A field of the experiment, `variables`, or `limit` for time and memory.'),
  step: z.int(),
  message: z.string(),
  stackTrace: z.string(),
})

export const runSummary = z.object({
  run: z.int(),
  seed: z.int(),
  values: z.array(literal).describe('One for each variable.'),
  steps: z.int(),
  metrics: z.array(literal.nullable()).describe('The last measurement, if any. Null is a metric that failed.'),
  failed: z.boolean().describe('After any error but a metric’s. Charts leave such runs out.'),
  errors: z.array(runError).describe('The first few different ones.'),
  milliseconds: z.number(),
})
export type RunSummary = z.infer<typeof runSummary>

export const runDetails = runSummary.extend({
  output: z.string().describe('The end of what it printed.'),
  files: z.array(z.object({ path: z.string(), size: z.int() })).describe('What it wrote.'),
})
export type RunDetails = z.infer<typeof runDetails>

const chartPoint = z.object({
  x: literal.describe('The step, or the value of the variable `x`. Where there are very many, the middle of a bin.'),
  y: literal.optional().describe('The value of the variable `y`.'),
  count: z.int(),
  mean: z.number(),
  deviation: z.number().describe('Of the population.'),
  min: z.number(),
  max: z.number(),
})
export type ChartPoint = z.infer<typeof chartPoint>

export const chart = z.object({
  points: z.array(chartPoint).describe('By `y`, then by `x`. True counts as 1; other values but numbers are left out.'),
  complete: z.boolean().describe('False if some runs that have ended are not in it yet. Ask again for more.'),
})
export type Chart = z.infer<typeof chart>
