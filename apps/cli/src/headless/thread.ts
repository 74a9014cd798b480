import { basename, dirname, resolve } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import type { Measurement, RunError, RunResult } from '@bale/behaviorspace'
import { tableRowWriter } from '@bale/behaviorspace/formats'
import { findCodeProblems, Runner } from '@bale/behaviorspace/run'
import { CompileError, RuntimeError, Workspace } from '@bale/engine'
import { localHost } from '../local/host.ts'
import { sleep } from '../local/sleep.ts'
import type { Order, ThreadData, ThreadMessage } from './messages.ts'
import { Outbox } from './outbox.ts'

const data = workerData as ThreadData
const port = parentPort!
const outbox = new Outbox(port, data.backlog)
let runner: Runner

const ACTIONS: Record<Order, () => ThreadMessage | void | Promise<ThreadMessage | void>> = {
  open,
  runs: takeRuns,
  preExperiment: () => runOnce('preExperiment'),
  postExperiment: () => runOnce('postExperiment'),
  close: () => runner.workspace.close(),
}

port.on('message', async (order: Order) => {
  const answer = await ACTIONS[order]()
  outbox.send()
  port.postMessage(answer ?? { type: 'done' })
})

function open(): ThreadMessage | void {
  const { path, model, bundled, experiment, updatePlots } = data
  const print = (text: string): void => outbox.write('output', text)
  const host = localHost({ model, folder: resolve(dirname(path)), bundled, print })
  host.poll = () => outbox.sendIfDue()
  host.wait = (seconds) => {
    outbox.send()
    sleep(seconds * 1000)
  }
  try {
    const workspace = new Workspace(model, host, { fileName: basename(path) })
    const problems = findCodeProblems(workspace, experiment).map(({ field, message }) => {
      const metric = /^metrics\.(\d+)/.exec(field)?.[1]
      const part = metric ? `the metric ${experiment.metrics[Number(metric)]}` : `<${field}>`
      return `Experiment "${experiment.name}": error in ${part}: ${message}`
    })
    if (problems.length > 0) return { type: 'refused', message: problems.join('\n'), isModels: false }
    runner = new Runner(workspace, experiment, { updatePlots })
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof RuntimeError)) throw error
    return { type: 'refused', message: `${path}: error: ${error.message}`, isModels: true }
  }
}

function runOnce(field: 'preExperiment' | 'postExperiment'): void {
  runner.runOnce(field, { measured() {}, failed: (error) => report(`In <${field}>`, error) })
}

function takeRuns(): void {
  const { plan, experiment } = runner
  for (let run; (run = Number(Atomics.add(data.runsTaken, 0, 1n)) + 1) <= plan.runCount;) {
    const measurements: Measurement[] = []
    const tableRow = data.writesTable ? tableRowWriter({ plan, guardsFormulas: false }, run) : null
    const measured = (measurement: Measurement): void => {
      if (data.keepsResults) measurements.push(measurement)
      if (tableRow) outbox.write('table', tableRow(measurement))
    }
    const end = runner.run(run, { measured, failed: (error) => report(`Run #${run}`, error) })
    if (tableRow && experiment.metrics.length === 0 && !end.abandoned) outbox.write('table', tableRow([end.steps]))
    outbox.endRun(run, data.keepsResults ? JSON.stringify({ run, measurements, ...end } satisfies RunResult) : null)
  }
}

function report(where: string, { stackTrace }: RunError): void {
  if (!data.suppressErrors) outbox.write('errors', `${where}, RUNTIME ERROR: ${stackTrace}\n`)
}
