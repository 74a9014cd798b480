import type { Host } from '../host.ts'

/** Loop passes between looks at the clock. */
const FULL_TANK = 2000
const POLL_MILLISECONDS = 20

/** What a primitive spends that may go over the whole world. */
export const HEAVY_COST = 200

/** Generated code counts `left` down in loops and calls, which is how the host gets to poll. */
export class Fuel {
  left = FULL_TANK
  private lastPoll: number

  constructor(private readonly host: Host) {
    this.lastPoll = host.now()
  }

  spend(amount: number): void {
    if ((this.left -= amount) < 0) this.refill()
  }

  refill(): void {
    this.left = FULL_TANK
    const now = this.host.now()
    if (now - this.lastPoll < POLL_MILLISECONDS) return
    this.lastPoll = now
    this.host.poll()
  }
}
