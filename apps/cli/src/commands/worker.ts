import { availableParallelism } from 'node:os'
import { rootCause, Workers, type WorkerSettings } from '@bale/server'
import { runDataCommand, type DataCommand } from '../data-command.ts'
import { stopSignal } from '../stop-signal.ts'
import { wholeFlagsOf } from '../whole-flag.ts'
import { workerFlagHelp, workerSettings } from '../worker-flags.ts'

const USAGE = `bale worker [flags]

Takes the runs of experiments from a site's queue, until it is interrupted.
Give it the server's --data folder, or its DATABASE_URL, and its REDIS_URL if it has one.`

const worker: DataCommand = {
  usage: USAGE,
  flags: workerFlagHelp(availableParallelism()),
  objection(operands, flags) {
    settingsFrom(flags)
    return operands.length > 0 ? `Unexpected argument: ${operands[0]}` : undefined
  },
  async run(backend, _, flags) {
    const interrupted = stopSignal()
    const settings = settingsFrom(flags)
    const workers = new Workers(backend, settings, (error) => console.error(rootCause(error)))
    try {
      await Promise.race([workers.ready(), interrupted])
      console.log(`Ready: taking ${settings.workers === 1 ? 'one run' : `${settings.workers} runs`} at a time`)
      await interrupted
      return 0
    } finally {
      await workers.close()
    }
  },
}

export async function run(args: string[]): Promise<number> {
  return runDataCommand(worker, args)
}

/** @throws UsageError */
function settingsFrom(flags: Record<string, unknown>): WorkerSettings {
  return workerSettings(wholeFlagsOf(flags), { least: 1, otherwise: availableParallelism() })
}
