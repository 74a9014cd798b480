import { countRuns, ExperimentError } from '@bale/behaviorspace'
import { type Experiment, type Literal, ModelFileError, readLiterals, type ValueSet, writeLiteral } from '@bale/model'
import type { ModelVariable } from '@bale/protocol/experiments'
import { withoutFloatNoise } from '@bale/widgets/text'
import type { CodeName } from '../field-labels.ts'

/** A slider's first range has at most this many steps. */
const STEPS_OFFERED = 10

/** A variable's values as typed. It holds both forms, so that changing between them loses nothing. */
export interface VariableDraft extends Record<'values' | 'first' | 'step' | 'last', string> {
  variable: string
  type: ValueSet['type']
}

/** An experiment as typed, sound or not. */
export interface Draft extends Record<CodeName | 'name' | 'repetitions' | 'timeLimit' | 'seed', string> {
  measure: 'step' | 'end' | 'condition'
  metrics: string[]
  constants: VariableDraft[]
  subExperiments: VariableDraft[][]
  sequentialRunOrder: boolean
  updatePlots: boolean
}

export interface ReadyExperiment {
  experiment: Experiment
  runCount: number
  seed: number | undefined
}

class DraftError extends Error {}

export const BLANK_EXPERIMENT: Experiment = {
  name: 'experiment',
  repetitions: 1,
  sequentialRunOrder: true,
  runMetricsEveryStep: true,
  preExperiment: '',
  setup: 'setup',
  go: 'go',
  postRun: '',
  postExperiment: '',
  timeLimit: 1000,
  exitCondition: '',
  metrics: ['count turtles'],
  runMetricsCondition: '',
  constants: [],
  subExperiments: [],
}

export function draftOf(experiment: Experiment, options: { seed?: number; updatePlots?: boolean } = {}): Draft {
  const { runMetricsEveryStep, ...rest } = experiment
  return {
    ...rest,
    repetitions: String(rest.repetitions),
    timeLimit: rest.timeLimit === 0 ? '' : String(rest.timeLimit),
    measure: runMetricsEveryStep ? 'step' : rest.runMetricsCondition.trim() ? 'condition' : 'end',
    constants: rest.constants.map(variableDraftOf),
    subExperiments: rest.subExperiments.map((sets) => sets.map(variableDraftOf)),
    seed: String(options.seed ?? ''),
    updatePlots: options.updatePlots ?? false,
  }
}

function variableDraftOf(set: ValueSet): VariableDraft {
  const blank = { variable: set.variable, type: set.type, values: '', first: '', step: '', last: '' }
  if (set.type === 'enumerated') return { ...blank, values: valuesText(set.values) }
  return { ...blank, first: String(set.first), step: String(set.step), last: String(set.last) }
}

export function valuesText(values: readonly Literal[]): string {
  return values.map(writeLiteral).join(' ')
}

/** The values that a variable starts with when it is added: a sweep over what its widget allows. */
export function sweepOf({ name: variable, kind, value, range, choices }: ModelVariable): VariableDraft {
  const values = choices ?? (kind === 'switch' ? [true, false] : [value])
  const listed = variableDraftOf({ type: 'enumerated', variable, values })
  if (!range || range.step <= 0 || range.max <= range.min) return listed
  const notches = Math.ceil(withoutFloatNoise((range.max - range.min) / range.step / STEPS_OFFERED))
  const step = withoutFloatNoise(notches * range.step)
  return {
    ...variableDraftOf({ type: 'stepped', variable, first: range.min, step, last: range.max }),
    values: listed.values,
  }
}

/** The experiment that a draft describes, or the first reason why it describes none. Code is not checked here. */
export function readDraft(draft: Draft): ReadyExperiment | { problem: string } {
  const { measure, seed, updatePlots: _, ...rest } = draft
  try {
    if (!draft.name.trim()) throw new DraftError('Give the experiment a name.')
    if (measure === 'condition' && !draft.runMetricsCondition.trim()) {
      throw new DraftError('Write the condition under “Measure when”, or measure in another way.')
    }
    const experiment: Experiment = {
      ...rest,
      name: draft.name.trim(),
      repetitions: whole('Repetitions', draft.repetitions, 1),
      timeLimit: draft.timeLimit.trim() ? whole('The time limit', draft.timeLimit, 0) : 0,
      runMetricsEveryStep: measure === 'step',
      runMetricsCondition: measure === 'condition' ? draft.runMetricsCondition : '',
      metrics: draft.metrics.filter((metric) => metric.trim()),
      constants: draft.constants.map(valueSetOf),
      subExperiments: draft.subExperiments.map((sets) => sets.map(valueSetOf)),
    }
    const chosenSeed = seed.trim() ? whole('The seed', seed, -(2 ** 31)) : undefined
    return { experiment, runCount: countRuns(experiment), seed: chosenSeed }
  } catch (error) {
    if (error instanceof DraftError || error instanceof ExperimentError) return { problem: error.message }
    throw error
  }
}

function valueSetOf({ variable, type, values, first, step, last }: VariableDraft): ValueSet {
  if (type === 'stepped') return { type, variable, first: numberOf(first), step: numberOf(step), last: numberOf(last) }
  try {
    return { type, variable, values: readLiterals(values, 1) }
  } catch (error) {
    if (!(error instanceof ModelFileError)) throw error
    throw new DraftError(`The values of ${variable} cannot be read. ${error.reason}`)
  }
}

function numberOf(text: string): number {
  return text.trim() ? Number(text) : NaN
}

function whole(what: string, text: string, least: number): number {
  const [value, most] = [numberOf(text), 2 ** 31 - 1]
  if (Number.isInteger(value) && value >= least && value <= most) return value
  throw new DraftError(`${what} must be a whole number from ${least} to ${most}.`)
}
