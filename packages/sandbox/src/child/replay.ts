import type { RunError } from '@bale/behaviorspace'
import { valueText } from '@bale/behaviorspace/formats'
import { runFresh, Runner } from '@bale/behaviorspace/run'
import { Halt } from '@bale/engine'
import { isSame } from '@bale/model'
import { MAX_FAILED_STEPS, type ReplayInput } from '../experiments/messages.ts'
import type { Controls } from './controls.ts'

const LOOK_INTERVAL_SECONDS = 0.1

/**
 * Carries out a run of an experiment before the teacher's eyes, and says how it compares with the record.
 * @throws Halt
 */
export function replay(input: ReplayInput, { workspace, host, publisher }: Controls): void {
  const { experiment, run, seed, recorded } = input
  const say = (line: string): void => host.console.commandCenter.append(`${line}\n`)

  function play(updatePlots: boolean): ReplayInput['recorded'] {
    const runner = new Runner(workspace, experiment, { updatePlots, maxFailedSteps: MAX_FAILED_STEPS })
    let last: ReplayInput['recorded']['last'] = null
    const failed = ({ step, message }: RunError): void => say(`ERROR at step ${step}: ${message}`)
    const { steps } = runFresh(runner, { run, experimentSeed: seed }, { measured: (each) => (last = each), failed })
    return { steps, last }
  }

  while (!publisher.teacherPresent) host.wait(LOOK_INTERVAL_SECONDS)
  say(`Replaying run ${run} of "${experiment.name}".`)
  try {
    let outcome = play(true)
    if (!isSame(outcome, recorded) && !input.updatePlots) {
      say('The results differ. The experiment did not update plots, so here is the run again without them.')
      outcome = play(false)
    }
    outcome.last?.slice(1).forEach((value, index) => say(`${experiment.metrics[index]}: ${valueText(value)}`))
    say(
      isSame(outcome, recorded)
        ? `Run ${run} gave the same results as in the experiment.`
        : `Run ${run} gave other results than in the experiment. A limit may have ended it there, a control may have been changed here, or the model may use the clock.`,
    )
  } catch (error) {
    if (error instanceof Halt) throw error
    say(`ERROR: The run cannot be replayed. ${(error as Error).message}`)
  } finally {
    workspace.runtime.plotsOnTick = true
    workspace.runtime.seedSource = null
  }
}
