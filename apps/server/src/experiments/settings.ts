import { availableParallelism } from 'node:os'
import { DEFAULT_RUN_LIMITS, type RunLimits } from '@bale/sandbox/experiments'

export interface WorkerSettings {
  /** How many runs this process carries out at once. */
  workers: number
  run: RunLimits
  /** How far the priority of runs is lowered, as by the `nice` command. */
  nice: number
  /** An experiment whose results outgrow this is paused. */
  maxResultsMb: number
  /** How long a worker may be silent before its runs go to another. */
  recoverySeconds: number
}

export const DEFAULT_WORKER_SETTINGS: WorkerSettings = {
  // A server keeps a core for itself and its rooms.
  workers: Math.max(1, availableParallelism() - 1),
  run: DEFAULT_RUN_LIMITS,
  // A room that wants the same core gets nine tenths of it. Lower still, and a busy machine would starve the runs.
  nice: 10,
  maxResultsMb: 8192,
  recoverySeconds: 20,
}
