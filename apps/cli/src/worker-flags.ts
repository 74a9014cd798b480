import { DEFAULT_SETTINGS, type WorkerSettings } from '@bale/server'
import type { WholeFlag } from './whole-flag.ts'

const defaults = DEFAULT_SETTINGS.experiments

/** The flags that `serve`, `host` and `worker` share, each with its line of help. */
export function workerFlagHelp(workers: number): Record<string, string> {
  return {
    workers: `--workers N        runs of experiments at once (default ${workers})`,
    'run-seconds': `--run-seconds N    processor time for one run (default ${defaults.run.seconds})`,
    'run-memory': `--run-memory MB    memory for one run (default ${defaults.run.memoryMb})`,
    nice: `--nice N           how far to lower the priority of runs, from 0 to 19 (default ${defaults.nice})`,
    'max-results': `--max-results MB   results that one experiment may keep (default ${defaults.maxResultsMb})`,
    'recovery-seconds': `--recovery-seconds N  silence after which a worker's runs go to another (default ${defaults.recoverySeconds})`,
  }
}

/** @throws UsageError */
export function workerSettings(whole: WholeFlag, workers: { least: number; otherwise: number }): WorkerSettings {
  return {
    workers: whole('workers', workers.least, 1024) ?? workers.otherwise,
    run: {
      ...defaults.run,
      seconds: whole('run-seconds', 1) ?? defaults.run.seconds,
      memoryMb: whole('run-memory', 96) ?? defaults.run.memoryMb,
    },
    nice: whole('nice', 0, 19) ?? defaults.nice,
    maxResultsMb: whole('max-results', 1) ?? defaults.maxResultsMb,
    recoverySeconds: whole('recovery-seconds', 1, 3600) ?? defaults.recoverySeconds,
  }
}
