import type { Literal } from '../widgets.ts'

/** The values that an experiment gives one variable. */
export type ValueSet =
  | { type: 'stepped'; variable: string; first: number; step: number; last: number }
  | { type: 'enumerated'; variable: string; values: Literal[] }

/** A BehaviorSpace experiment. Code that the file leaves out is the empty string. */
export interface Experiment {
  name: string
  repetitions: number
  sequentialRunOrder: boolean
  runMetricsEveryStep: boolean
  preExperiment: string
  setup: string
  go: string
  postRun: string
  postExperiment: string
  /** In steps; 0 means none. */
  timeLimit: number
  exitCondition: string
  /** Reporters; each one's exact text is its column heading. */
  metrics: string[]
  runMetricsCondition: string
  constants: ValueSet[]
  subExperiments: ValueSet[][]
}
