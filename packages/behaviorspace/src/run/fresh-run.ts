import { resetWorkspace, seedWorkspace } from '@bale/engine/experiments'
import { seedOfRun } from '../plan/seeds.ts'
import type { RunEnd } from '../results.ts'
import type { RunListener, Runner } from './runner.ts'

export interface FreshRun {
  /** 0 stands for the post-experiment commands. */
  run: number
  experimentSeed: number
}

/**
 * Carries out a run that owes nothing to those before it, so that its result follows from its number and the seed.
 * The pre-experiment commands are run anew for each, always from the experiment's own seed.
 * @throws Halt
 */
export function runFresh(runner: Runner, { run, experimentSeed }: FreshRun, listener: RunListener): RunEnd {
  const { workspace, plan } = runner
  resetWorkspace(workspace)
  seedWorkspace(workspace, experimentSeed)
  runner.runOnce('preExperiment', listener)
  if (run === 0) {
    runner.runOnce('postExperiment', listener)
    return { steps: 0, abandoned: false }
  }
  seedWorkspace(workspace, seedOfRun(plan, experimentSeed, run))
  return runner.run(run, listener)
}
