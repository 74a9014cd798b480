/** What passes between an experiment's process and its parent. The child calls, and each call gets one reply. */
import type { Measurement, RunEnd, RunError } from '@bale/behaviorspace'
import type { Bounds } from '@bale/engine/experiments'
import type { Experiment } from '@bale/model'
import type { ControlCall, ControlOutcome } from '@bale/protocol/control'
import type { ExperimentProblem, ModelVariable } from '@bale/protocol/experiments'
import type { PainterServices } from '../drawing/painter.ts'
import type { OpenFailure, ParentServices } from '../messages.ts'

export interface RunLimits {
  /** Of processor time and `wait`, so that a busy machine fails no run. */
  seconds: number
  memoryMb: number
  /** For a run's measurements, and again for the files that it writes. */
  resultMb: number
}

export const DEFAULT_RUN_LIMITS: RunLimits = { seconds: 3600, memoryMb: 1024, resultMb: 16 }

/** A run with no time limit is given up once go has failed this often in a row. */
export const MAX_FAILED_STEPS = 1000
const RECORD_OVERHEAD_BYTES = 200

export interface ModelFacts {
  experiments: Experiment[]
  variables: ModelVariable[]
  bounds: Bounds
}

/** All that decides an experiment's results, besides the model. */
export interface ExperimentSettings {
  experiment: Experiment
  seed: number
  updatePlots: boolean
}

/** Asks a room to carry out one run again. */
export interface ReplayInput extends ExperimentSettings {
  type: 'replay'
  run: number
  recorded: { steps: number; last: Measurement | null }
}

export interface RunRecord extends RunEnd {
  run: number
  failed: boolean
  errors: RunError[]
  /** As JSON, which the parent stores without reading. */
  measurements: string
  /** The last measurement, as JSON: `null` if there is none. */
  last: string
  output: string
  files: [path: string, bytes: Uint8Array][]
  milliseconds: number
}

/** About how many bytes it takes to keep. */
export function sizeOfRecord({ measurements, last, output, errors, files }: RunRecord): number {
  const texts = [measurements, last, output, ...errors.flatMap(({ message, stackTrace }) => [message, stackTrace])]
  return [...texts, ...files.flat()].reduce((size, part) => size + part.length, RECORD_OVERHEAD_BYTES)
}

/** What the child can be asked to do. */
export interface Tasks {
  describe(): ModelFacts
  /** Readies the model for the Controlling API. */
  startControl(): { changes: string[] }
  control(call: ControlCall): { outcome: ControlOutcome; output: string }
  check(experiment: Experiment): ExperimentProblem[]
  /** Carries out the first of the runs, and as many more as it can start within `sliceMs`. */
  run(settings: ExperimentSettings, runs: number[], sliceMs: number): RunRecord[]
}

export interface Task {
  name: keyof Tasks
  inputs: unknown[]
}

export interface ExperimentServices
  extends PainterServices, Pick<ParentServices, 'modelFile' | 'extensionNames' | 'extensionBundle' | 'interpret'> {
  limits(): RunLimits
  otherFiles(): [path: string, bytes: Uint8Array][]
  /** Hands in the result of the last task, and waits for another. */
  nextTask(result: unknown): Task
  refuse(failure: OpenFailure): void
  /** Shows that the process is not stuck. True asks it to halt. */
  stillRunning(): boolean
}

export interface ServiceCall {
  service: keyof ExperimentServices
  inputs: unknown[]
}
