import { OpenError } from '@bale/sandbox'
import { SandboxEnded, type RunRecord } from '@bale/sandbox/experiments'
import { RequestError } from '../api-error.ts'
import { BATCH_MS, type Batch } from './claim.ts'
import type { Outcome } from './commit.ts'
import type { SandboxPool } from './sandbox-pool.ts'

/** A batch whose runs prove slower than the last ones is cut short after this. */
const SLICE_MS = 1.5 * BATCH_MS
/** How often a run may see its process end for no known reason, such as an operator's `kill`, before it has failed. */
const MAX_UNEXPLAINED_ENDS = 3

/** Carries out as much of a batch as fits in a turn. Once `signal` fires, it stops and keeps what it has. */
export async function carryOut(pool: SandboxPool, batch: Batch, signal: AbortSignal): Promise<Outcome> {
  const { experiment, runs } = batch

  function attempt(some: number[]): Promise<RunRecord[] | SandboxEnded> {
    return pool.use(experiment, async (sandbox) => {
      const stop = (): void => sandbox.close()
      signal.addEventListener('abort', stop)
      if (signal.aborted) stop()
      try {
        return await sandbox.perform('run', experiment.settings, some, SLICE_MS)
      } catch (error) {
        if (error instanceof SandboxEnded) return error
        throw error
      } finally {
        signal.removeEventListener('abort', stop)
      }
    })
  }

  /** Null if it was stopped. */
  async function runAlone(run: number): Promise<{ record: RunRecord; isCulprit: boolean } | null> {
    const began = performance.now()
    for (let tries = 1; !signal.aborted; tries++) {
      const result = await attempt([run])
      if (Array.isArray(result)) return { record: result[0], isCulprit: tries > 1 }
      // The first try may be in a process that earlier runs have filled.
      const isFinal = tries >= (result.brokeLimit ? 2 : MAX_UNEXPLAINED_ENDS) && !signal.aborted
      if (isFinal) return { record: failureOf(run, result.message, performance.now() - began), isCulprit: true }
    }
    return null
  }

  const records: RunRecord[] = []
  try {
    const together = runs.length > 1 && (await attempt(runs))
    if (Array.isArray(together)) return { records: together }
    // One by one, to find which of them ended the process.
    for (const run of runs) {
      const alone = await runAlone(run)
      if (alone) records.push(alone.record)
      if (!alone || alone.isCulprit) break
    }
    return { records }
  } catch (error) {
    if (error instanceof OpenError) return { records, problem: `The model could not be opened. ${error.message}` }
    if (error instanceof RequestError) return { records, problem: 'The model has been deleted.' }
    throw error
  }
}

function failureOf(run: number, message: string, milliseconds: number): RunRecord {
  return {
    run,
    steps: 0,
    abandoned: true,
    failed: true,
    errors: [{ where: 'limit', step: 0, message, stackTrace: message }],
    measurements: '[]',
    last: 'null',
    output: '',
    files: [],
    milliseconds,
  }
}
