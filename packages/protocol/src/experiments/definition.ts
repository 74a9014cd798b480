/** An experiment as a model file holds it, and what is needed to write one. */
import type { Experiment, Literal } from '@bale/model'
import * as z from 'zod'
import { API_LIMITS, line } from '../api/fields.ts'

export const EXPERIMENT_LIMITS = { codeLength: 50_000, metrics: 200, variables: 200, subExperiments: 500 } as const

const MAX_NESTING = 20

/** Not trimmed, so that an offset into it stays true. A model file cannot hold the other control characters. */
const code = z
  .string()
  .max(EXPERIMENT_LIMITS.codeLength)
  .regex(/^[\P{Cc}\t\r\n]*$/u, 'This cannot hold control characters.')

function isLiteral(value: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return depth < MAX_NESTING && value.every((item) => isLiteral(item, depth + 1))
  return typeof value === 'boolean' || Number.isFinite(value) || code.safeParse(value).success
}

export const literal = z
  .custom<Literal>((value) => isLiteral(value), 'A value is a number, text, true, false or a list of those.')
  .meta({ type: ['number', 'string', 'boolean', 'array'] })

const variable = line('A variable’s name', API_LIMITS.titleLength)

const valueSets = z
  .array(
    z.discriminatedUnion('type', [
      z.object({ type: z.literal('enumerated'), variable, values: z.array(literal) }),
      z.object({ type: z.literal('stepped'), variable, first: z.number(), step: z.number(), last: z.number() }),
    ]),
  )
  .max(EXPERIMENT_LIMITS.variables)

export const definition = z.object({
  name: line('A name', API_LIMITS.titleLength).default('experiment'),
  repetitions: z.int().default(1),
  sequentialRunOrder: z.boolean().default(true),
  runMetricsEveryStep: z.boolean().default(true),
  preExperiment: code.default(''),
  setup: code.default(''),
  go: code.default(''),
  postRun: code.default(''),
  postExperiment: code.default(''),
  timeLimit: z.int32().nonnegative().default(0).describe('In steps; 0 means none.'),
  exitCondition: code.default(''),
  metrics: z.array(code).max(EXPERIMENT_LIMITS.metrics).default([]),
  runMetricsCondition: code.default(''),
  constants: valueSets.default([]).describe('The variables, whether they take one value or many.'),
  subExperiments: z.array(valueSets).max(EXPERIMENT_LIMITS.subExperiments).default([]),
}) satisfies z.ZodType<Experiment>

export const modelVariable = z.object({
  name: z.string(),
  kind: z
    .enum(['slider', 'switch', 'chooser', 'input', 'global', 'special'])
    .describe('A `global` has no widget, so `clear-all` zeroes it. `special` is `random-seed` or the world’s size.'),
  value: literal.describe('As saved in the model.'),
  range: z.object({ min: z.number(), max: z.number(), step: z.number() }).optional(),
  choices: z.array(literal).optional(),
})
export type ModelVariable = z.infer<typeof modelVariable>

export const experimentProblem = z.object({
  field: z.string().describe('A field of the experiment, such as `setup` or `constants`. A metric is `metrics.0`.'),
  message: z.string(),
  start: z.int().optional().describe('With `end`, the stretch of that field’s code.'),
  end: z.int().optional(),
})
export type ExperimentProblem = z.infer<typeof experimentProblem>
