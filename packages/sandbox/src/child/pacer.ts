import type { ViewWidget } from '@bale/model'

/** Keeps a forever button that is only watching the clock, as `every` does, from spinning. */
const PASS_INTERVAL_MS = 1
const SHORTEST_HOLD_MS = 1

/** Spaces events evenly, letting a few run together when the interval is too short to sleep for. */
class Metronome {
  private due = 0

  /** How long to hold this event. */
  next(intervalMs: number, now: number): number {
    this.due = Math.max(this.due + intervalMs, now - SHORTEST_HOLD_MS)
    return this.due - now >= SHORTEST_HOLD_MS ? this.due - now : 0
  }

  reset(): void {
    this.due = 0
  }
}

/** Turns the speed slider into holds on view updates or, with continuous updates, on the passes of forever buttons. */
export class Pacer {
  private chosenSpeed = 0
  private stretch = 1
  private readonly updates = new Metronome()
  private readonly passes = new Metronome()
  private readonly updateIntervalMs: number
  private readonly continuous: boolean

  constructor(view: Pick<ViewWidget, 'frameRate' | 'updateMode'>) {
    this.updateIntervalMs = 1000 / (view.frameRate > 0 ? view.frameRate : 30)
    this.continuous = view.updateMode === 'continuous'
  }

  get speed(): number {
    return this.chosenSpeed
  }

  set speed(speed: number) {
    this.chosenSpeed = speed
    this.stretch = speed >= 1 ? 0 : 10 ** (-speed * (speed < 0 && !this.continuous ? 2 : 3))
    this.updates.reset()
    this.passes.reset()
  }

  updateHold(now: number): number {
    if (!this.continuous) return this.updates.next(this.updateIntervalMs * this.stretch, now)
    // A loop of ticks within one pass must slow down too.
    return this.stretch > 1 ? this.updates.next(PASS_INTERVAL_MS * this.stretch, now) : 0
  }

  passHold(now: number): number {
    return this.passes.next(PASS_INTERVAL_MS * (this.continuous ? this.stretch : Math.min(this.stretch, 1)), now)
  }
}
