import { setFlagsFromString } from 'node:v8'
import type { Report } from '@bale/behaviorspace/formats'
import { V8_FLAGS } from '@bale/engine/v8-flags'
import { viewOf } from '@bale/model'
import type { HeadlessFlags } from './flags.ts'
import { Failure, type Loaded } from './load.ts'
import { ModelCopy } from './model-copy.ts'
import { Recording } from './recording.ts'

export class Interrupted extends Failure {}

/**
 * Carries out every run and writes the files. Whatever ends it early, the runs that have finished are written.
 * @throws Failure
 */
export async function runExperiment(flags: HeadlessFlags, { opened, model, experiment, plan }: Loaded): Promise<void> {
  const view = viewOf(model)
  const bounds = { ...view, ...view.depth }
  const report: Report = {
    experiment,
    plan,
    bounds,
    modelName: flags.model,
    startedAt: new Date(),
    guardsFormulas: false,
  }
  const writesTable = flags.outputs.has('table')
  const keepsResults = flags.outputs.size > Number(writesTable)
  let recording: Recording | undefined

  for (const flag of V8_FLAGS) setFlagsFromString(flag)
  const { updatePlots, suppressErrors } = flags
  const data = {
    path: flags.model,
    model,
    bundled: opened.files,
    experiment,
    updatePlots,
    suppressErrors,
    writesTable,
    keepsResults,
    runsTaken: new BigInt64Array(new SharedArrayBuffer(8)),
  }
  const copies = Array.from(
    { length: Math.min(flags.threads, plan.runCount) },
    () => new ModelCopy(data, (batch) => recording?.add(batch)),
  )

  async function carryOut(): Promise<void> {
    await Promise.all(copies.map((copy) => copy.carryOut('open')))
    // Not sooner, so that a slip in the experiment's code leaves earlier results as they were.
    recording = new Recording(flags.outputs, report)
    await copies[0].carryOut('preExperiment')
    await Promise.all(copies.map((copy) => copy.carryOut('runs')))
    await copies[0].carryOut('postExperiment')
    await Promise.all(copies.map((copy) => copy.carryOut('close')))
  }

  try {
    await untilInterrupted(carryOut())
  } finally {
    await Promise.all(copies.map((copy) => copy.end()))
    await recording?.finish()
  }
}

async function untilInterrupted(work: Promise<void>): Promise<void> {
  let interrupt = (): void => {}
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(new Interrupted('Interrupted. The files hold the runs that had finished.'))
  })
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)
  try {
    await Promise.race([work, interrupted])
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
  }
}
