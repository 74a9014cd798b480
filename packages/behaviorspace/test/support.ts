import { viewOf, writeModel } from '@bale/model'
import { open } from '../../engine/test/support/open.ts'
import { writeResults } from '../src/formats/index.ts'
import { RunPlan } from '../src/index.ts'
import { Runner } from '../src/run/index.ts'

export const listed = (variable, ...values) => ({ type: 'enumerated', variable, values })
export const stepped = (variable, first, step, last) => ({ type: 'stepped', variable, first, step, last })

export const experimentOf = (fields = {}) => ({
  name: 'trial',
  repetitions: 1,
  sequentialRunOrder: true,
  runMetricsEveryStep: false,
  preExperiment: '',
  setup: '',
  go: '',
  postRun: '',
  postExperiment: '',
  timeLimit: 1,
  exitCondition: '',
  metrics: [],
  runMetricsCondition: '',
  constants: [],
  subExperiments: [],
  ...fields,
})

/** A .nlogo file with a world of 11 by 11. */
export function modelText(code, experiments = [], widgets = []) {
  const { model } = open().workspace
  return writeModel({ ...model, code, experiments, widgets: [...widgets, ...model.widgets] }, 'nlogo')
}

/** Calls `start` with a listener, and gives what it returns with all that the listener heard. */
export function listen(start) {
  const measurements = []
  const errors = []
  const end = start({ measured: (each) => measurements.push(each), failed: (each) => errors.push(each) })
  return { ...end, measurements, errors }
}

/** Carries out every run in one workspace, as `bale headless --threads 1` does. */
export function runAll(experiment, { workspace = open().workspace, ...options } = {}) {
  const runner = new Runner(workspace, experiment, { updatePlots: false, ...options })
  return Array.from({ length: runner.plan.runCount }, (_, index) => ({
    run: index + 1,
    ...listen((listener) => runner.run(index + 1, listener)),
  }))
}

export async function wholeFile(format, experiment, runs, more = {}) {
  const plan = new RunPlan(experiment)
  const byCombination = () => runs.toSorted((a, b) => plan.combinationOf(a.run) - plan.combinationOf(b.run))
  const results = {
    experiment,
    plan,
    modelName: 'Model.nlogo',
    startedAt: new Date(),
    bounds: viewOf(open().workspace.model),
    guardsFormulas: false,
    hasTable: true,
    runs: (order) => (order === 'run' ? runs : byCombination()),
    ...more,
  }
  let text = ''
  for await (const chunk of writeResults(format, results)) text += chunk
  return text
}

export const withoutOpening = (text) => text.replace(/^(.*\n){6}/, '')

export const fileOf = async (...inputs) => withoutOpening(await wholeFile(...inputs))
