import { CompileError, type Value, type Workspace } from '@bale/engine'
import { prepareCommands, prepareReporter } from '@bale/engine/experiments'
import type { Experiment } from '@bale/model'
import type { CodeField } from '../results.ts'

const COMMAND_FIELDS = ['preExperiment', 'setup', 'go', 'postRun', 'postExperiment'] as const
const CONDITION_FIELDS = ['exitCondition', 'runMetricsCondition'] as const

export type CommandField = (typeof COMMAND_FIELDS)[number]
export type ConditionField = (typeof CONDITION_FIELDS)[number]

export interface ExperimentCode {
  /** Each reports false if it stopped. */
  commands: Map<CommandField, () => boolean>
  /** Only those that the experiment has. */
  conditions: Map<ConditionField, () => Value>
  metrics: (() => Value)[]
}

export interface CodeProblem {
  field: CodeField
  message: string
  /** Offsets into that field's text. */
  start: number
  end: number
}

/** @throws CompileError, whose source is a `CodeField`, unless `onError` takes it. */
export function compileExperiment(
  workspace: Workspace,
  experiment: Experiment,
  onError?: (field: CodeField, error: CompileError) => void,
): ExperimentCode {
  const code: ExperimentCode = { commands: new Map(), conditions: new Map(), metrics: [] }
  const attempt = (field: CodeField, compile: () => void): void => {
    try {
      compile()
    } catch (error) {
      if (!(error instanceof CompileError && onError)) throw error
      onError(field, error)
    }
  }
  for (const field of COMMAND_FIELDS) {
    attempt(field, () => code.commands.set(field, prepareCommands(workspace, experiment[field], field)))
  }
  for (const field of CONDITION_FIELDS.filter((each) => experiment[each].trim() !== '')) {
    attempt(field, () => code.conditions.set(field, prepareReporter(workspace, experiment[field], field)))
  }
  experiment.metrics.forEach((text, index) => {
    const field = `metrics.${index}` as const
    attempt(field, () => code.metrics.push(prepareReporter(workspace, text, field)))
  })
  return code
}

/** The first compile error in each of an experiment's pieces of code. */
export function findCodeProblems(workspace: Workspace, experiment: Experiment): CodeProblem[] {
  const problems: CodeProblem[] = []
  compileExperiment(workspace, experiment, (field, { message, range }) => {
    problems.push({ field, message, start: range.start, end: range.end })
  })
  return problems
}
