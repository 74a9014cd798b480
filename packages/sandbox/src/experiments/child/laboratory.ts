import { exit } from 'node:process'
import { findProblems, Runner } from '@bale/behaviorspace/run'
import type { Workspace } from '@bale/engine'
import { boundsOf, resetWorkspace, seedWorkspace } from '@bale/engine/experiments'
import type { Experiment } from '@bale/model'
import type { ControlCall, ControlOutcome } from '@bale/protocol/control'
import type { ExperimentProblem } from '@bale/protocol/experiments'
import { now } from '../../child/clock.ts'
import { openModel } from '../../child/open.ts'
import { callModel, failureOf } from '../../control/methods.ts'
import { MEGABYTE } from '../../limits.ts'
import type { ParentServices } from '../../messages.ts'
import {
  MAX_FAILED_STEPS,
  sizeOfRecord,
  type ExperimentSettings,
  type ModelFacts,
  type RunLimits,
  type RunRecord,
  type Tasks,
} from '../messages.ts'
import { modelVariables } from './model-variables.ts'
import { callParent } from './parent.ts'
import { recordRun } from './record-run.ts'
import { RunFolder } from './run-folder.ts'
import { LimitReached, RunHost } from './run-host.ts'

const SLIDER_SECONDS = 2
/** A reply is sent early once it holds this much. */
const FULL_REPLY_BYTES = 4 * MEGABYTE

/** One model, compiled once, and the experiments on it. */
export class Laboratory implements Tasks {
  private readonly host = new RunHost(new RunFolder(callParent('otherFiles')))
  private conversionNotes: string[] = []
  private workspace: Workspace
  private latest: { key: string; runner: Runner } | null = null

  constructor(
    private readonly file: ReturnType<ParentServices['modelFile']>,
    private readonly limits: RunLimits,
  ) {
    this.workspace = this.open()
  }

  describe(): ModelFacts {
    const { workspace, host } = this
    host.files.startRun()
    host.allow(SLIDER_SECONDS)
    resetWorkspace(workspace)
    const bounds = boundsOf(workspace)
    return { experiments: workspace.model.experiments ?? [], bounds, variables: modelVariables(workspace) }
  }

  startControl(): { changes: string[] } {
    this.host.files.startRun()
    seedWorkspace(this.workspace, 0)
    this.workspace.runtime.seedSource = null
    return { changes: this.conversionNotes }
  }

  control(call: ControlCall): { outcome: ControlOutcome; output: string } {
    const { host } = this
    host.output.clear()
    host.allow(this.limits.seconds)
    let outcome: ControlOutcome
    try {
      outcome = { result: callModel(this.workspace, call) }
    } catch (error) {
      outcome = failureOf(error instanceof LimitReached ? error.reason : error)
    }
    return { outcome, output: host.output.text }
  }

  check(experiment: Experiment): ExperimentProblem[] {
    return findProblems(this.workspace, experiment)
  }

  run(settings: ExperimentSettings, runs: number[], sliceMs: number): RunRecord[] {
    const until = now() + sliceMs
    const key = JSON.stringify(settings)
    const records: RunRecord[] = []
    let size = 0
    for (const run of runs) {
      const runner = this.runnerFor(key, settings)
      const record = recordRun(runner, { run, experimentSeed: settings.seed }, this.host, this.limits)
      records.push(record)
      size += sizeOfRecord(record)
      if (now() >= until || size >= FULL_REPLY_BYTES) break
    }
    return records
  }

  private runnerFor(key: string, { experiment, updatePlots }: ExperimentSettings): Runner {
    // An activity's clients and messages are no part of the world, and only opening it again is sure to clear them.
    if (this.workspace.model.clientWidgets.length > 0) {
      this.host.files.startRun()
      this.workspace = this.open()
    }
    if (this.latest?.key !== key || this.latest.runner.workspace !== this.workspace) {
      const options = { updatePlots, maxFailedSteps: MAX_FAILED_STEPS }
      this.latest = { key, runner: new Runner(this.workspace, experiment, options) }
    }
    return this.latest.runner
  }

  private open(): Workspace {
    const opening = openModel(this.file, this.host)
    if ('failure' in opening) {
      callParent('refuse', opening.failure)
      return exit()
    }
    this.host.graphics.shapes = opening.description.shapes
    this.conversionNotes = opening.description.conversionNotes
    return opening.workspace
  }
}
