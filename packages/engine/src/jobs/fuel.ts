import type { Host } from '../host.ts'

/** Loop passes between looks at the clock, while passes are quick. */
const FULL_TANK = 500
const POLL_MILLISECONDS = 20

/** What a primitive spends that may go over the whole world. */
export const HEAVY_COST = 200

/** Generated code counts `left` down in loops and calls, which is how the host gets to poll. */
export class Fuel {
  left = FULL_TANK
  private tank = FULL_TANK
  private lastRefill: number
  private lastPoll: number

  constructor(private readonly host: Host) {
    this.lastPoll = this.lastRefill = host.now()
  }

  spend(amount: number): void {
    if ((this.left -= amount) < 0) this.refill()
  }

  refill(): void {
    const now = this.host.now()
    // One pass may be slow, over a long list say. Then the clock is read after each, until they are quick again.
    this.tank = now - this.lastRefill > POLL_MILLISECONDS ? 0 : Math.min(this.tank * 2 + 1, FULL_TANK)
    this.left = this.tank
    this.lastRefill = now
    if (now - this.lastPoll < POLL_MILLISECONDS) return
    this.lastPoll = now
    this.host.poll()
  }
}
