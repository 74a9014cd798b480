import type { Caution } from './messages.ts'
import type { Crash } from './model-process.ts'

const WINDOW_MINUTES = 5
const CRASHES_TO_LIFT_BUTTONS = 3
const CRASHES_TO_GIVE_UP = 5

/** What to do about a crash, with words for the teacher. A null `caution` gives up. */
export interface Verdict {
  caution: Caution | null
  message: string
}

/** Each restart takes more care than the last not to run into the same crash. */
export class CrashPolicy {
  private times: number[] = []

  judge({ cause, message }: Crash): Verdict {
    const now = performance.now()
    this.times = [...this.times.filter((time) => now - time < WINDOW_MINUTES * 60_000), now]
    const count = this.times.length
    if (count >= CRASHES_TO_GIVE_UP) {
      const ending = `The model has failed ${count} times in ${WINDOW_MINUTES} minutes, so its room was closed.`
      return { caution: null, message: `${message} ${ending}` }
    }
    const liftButtons = cause === 'stuck' || count >= CRASHES_TO_LIFT_BUTTONS
    return {
      // Some activities run what students type, which makes that the first suspect.
      caution: { dropText: cause !== 'other' || count > 1, liftButtons },
      message: `${message} The room has gone back to its last checkpoint${liftButtons ? ', with its buttons up' : ''}.`,
    }
  }
}
