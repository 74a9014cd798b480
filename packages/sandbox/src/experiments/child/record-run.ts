import type { Measurement, RunEnd, RunError } from '@bale/behaviorspace'
import { runFresh, type FreshRun, type Runner } from '@bale/behaviorspace/run'
import { now } from '../../child/clock.ts'
import { MEGABYTE } from '../../limits.ts'
import type { RunLimits, RunRecord } from '../messages.ts'
import { LimitReached, type RunHost } from './run-host.ts'

const MAX_METRIC_ERRORS = 5
const MAX_ERRORS = 10
const MAX_ERROR_LENGTH = 2000

/** Carries out a run within the limits, and gathers all that is kept of it. */
export function recordRun(runner: Runner, which: FreshRun, host: RunHost, limits: RunLimits): RunRecord {
  const began = now()
  const errors: RunError[] = []
  const measurements: string[] = []
  let spareLength = limits.resultMb * MEGABYTE

  function measured(measurement: Measurement): void {
    const json = JSON.stringify(measurement)
    if ((spareLength -= json.length) < 0) {
      throw new LimitReached(`A run may measure at most ${limits.resultMb} MB. Measure less, or less often.`)
    }
    measurements.push(json)
  }

  function failed(error: RunError): void {
    const message = error.message.slice(0, MAX_ERROR_LENGTH)
    const most = error.where === 'limit' ? Infinity : isOfMetric(error) ? MAX_METRIC_ERRORS : MAX_ERRORS
    if (errors.length >= most || errors.some((each) => each.where === error.where && each.message === message)) return
    errors.push({ ...error, message, stackTrace: error.stackTrace.slice(0, 2 * MAX_ERROR_LENGTH) })
  }

  function overLimit(message: string): void {
    failed({ where: 'limit', step: runner.steps, message, stackTrace: message })
  }

  host.files.startRun()
  host.output.clear()
  host.allow(limits.seconds)
  let end: RunEnd
  try {
    end = runFresh(runner, which, { measured, failed })
  } catch (error) {
    overLimit(error instanceof LimitReached ? error.reason : `Bale could not run this code: ${String(error)}`)
    end = { steps: runner.steps, abandoned: true }
  }

  let files = host.files.writtenFiles()
  if (files.reduce((size, [, bytes]) => size + bytes.length, 0) > limits.resultMb * MEGABYTE) {
    overLimit(`The run wrote more than ${limits.resultMb} MB of files, so none of them was kept.`)
    files = []
  }
  return {
    run: which.run,
    ...end,
    failed: !errors.every(isOfMetric),
    errors,
    measurements: `[${measurements.join(',')}]`,
    last: measurements.at(-1) ?? 'null',
    output: host.output.text,
    files,
    milliseconds: now() - began,
  }
}

function isOfMetric({ where }: RunError): boolean {
  return where.startsWith('metrics.')
}
