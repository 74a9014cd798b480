import { readFileSync, statSync } from 'node:fs'
import { RunPlan } from '@bale/behaviorspace'
import type { OpenedModel } from '@bale/engine'
import type { Bounds } from '@bale/engine/experiments'
import { checkFileSize, readExperiments, type Experiment, type Model, type Widget } from '@bale/model'
import { describeFileFailure, openModelAt } from '../model-command.ts'
import type { HeadlessFlags } from './flags.ts'

/** Ends the command with its message. */
export class Failure extends Error {}

export interface Loaded {
  opened: OpenedModel
  /** With the bounds that the flags give. */
  model: Model
  experiment: Experiment
  plan: RunPlan
}

/** @throws Failure or ExperimentError */
export function load(flags: HeadlessFlags): Loaded {
  const opened = onFile(flags.model, () => openModelAt(flags.model, undefined))
  const experiment =
    flags.setupFile === undefined ? fromModel(opened.model, flags) : fromSetupFile(flags.setupFile, flags.experiment)
  const { bounds } = flags
  const widgets = opened.model.widgets.map((widget) => (bounds ? resized(widget, bounds) : widget))
  return { opened, model: { ...opened.model, widgets }, experiment, plan: new RunPlan(experiment) }
}

/** @throws Failure that names the file. */
export function onFile<Result>(path: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new Failure(describeFileFailure(path, error), { cause: error })
  }
}

function fromModel({ experiments = [] }: Model, { model, experiment: wanted }: HeadlessFlags): Experiment {
  const found = experiments.find(({ name }) => name === wanted)
  if (found) return found
  const others = experiments.map(({ name }) => `"${name}"`).join(', ') || 'none'
  throw new Failure(`${model}: error: There is no experiment called "${wanted}". The model has ${others}.`)
}

function fromSetupFile(path: string, wanted: string | undefined): Experiment {
  const experiments = onFile(path, () => {
    checkFileSize(statSync(path).size)
    return readExperiments(readFileSync(path))
  })
  if (experiments.length === 0) throw new Failure(`${path}: error: The file holds no experiment.`)
  const found = experiments.find(({ name }) => name === wanted)
  if (!found && wanted !== undefined) {
    console.error(`${path}: warning: There is no experiment called "${wanted}", so "${experiments[0].name}" is run.`)
  }
  return found ?? experiments[0]
}

function resized(widget: Widget, { minPzcor, maxPzcor = 0, ...plane }: Bounds): Widget {
  if (widget.type !== 'view') return widget
  if (minPzcor === undefined) return { ...widget, ...plane }
  if (!widget.depth) throw new Failure('--min-pzcor and --max-pzcor are for 3D models, and this one is 2D.')
  return { ...widget, ...plane, depth: { ...widget.depth, minPzcor, maxPzcor } }
}
