/** What passes between `bale headless` and the threads that each run a copy of the model. */
import type { Experiment, Model } from '@bale/model'

export interface ThreadData {
  path: string
  model: Model
  bundled: Map<string, Uint8Array>
  experiment: Experiment
  updatePlots: boolean
  suppressErrors: boolean
  writesTable: boolean
  keepsResults: boolean
  /** One counter that all threads take their run numbers from. */
  runsTaken: BigInt64Array
  /** How many of this thread's batches the main thread has yet to write. */
  backlog: Int32Array
}

export type Order = 'open' | 'preExperiment' | 'runs' | 'postExperiment' | 'close'

/** What has happened since the last batch. */
export interface Batch {
  type: 'batch'
  /** In the order made, since a table on standard output shares it with what the model prints. */
  texts: { to: 'table' | 'output' | 'errors'; text: string }[]
  /** Each a `RunResult` as JSON. */
  results: [run: number, json: string][]
  runsEnded: number
}

export type ThreadMessage = Batch | { type: 'done' } | { type: 'refused'; message: string; isModels: boolean }
