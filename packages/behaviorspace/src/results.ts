import type { Literal } from '@bale/model'

/** What a metric reported. Agents and the like are held as their text, and null stands for a runtime error. */
export type MetricValue = Literal | null

export type Measurement = [step: number, ...metrics: MetricValue[]]

/** A part of an experiment that holds code. A metric is named by its index, as in `metrics.0`. */
export type CodeField =
  | 'preExperiment'
  | 'setup'
  | 'go'
  | 'postRun'
  | 'postExperiment'
  | 'exitCondition'
  | 'runMetricsCondition'
  | `metrics.${number}`

export interface RunError {
  /** `variables` is the setting of the run's values, and `limit` a limit on time or memory. */
  where: CodeField | 'variables' | 'limit'
  step: number
  message: string
  /** As NetLogo writes it, message first. */
  stackTrace: string
}

export interface RunEnd {
  steps: number
  /** True if an error ended the run early. */
  abandoned: boolean
}

/** All that the output formats need to know of one run. */
export interface RunResult extends RunEnd {
  run: number
  /** Known for runs from the queue only. */
  seed?: number
  measurements: Measurement[]
}
