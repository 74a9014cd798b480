import type { Host } from '../host.ts'
import type { Actor } from '../world/agent.ts'

/** When each `every` last fired, by its place in the code and by agent. */
export type Clocks = Map<object, WeakMap<Actor, number>>

/** What belongs to the job that is running: a button press, a top-level command or one run of a separate block. */
export class Jobs {
  /** Null until the job meets an `every`. Whoever starts a job swaps it, and puts it back afterwards. */
  clocks: Clocks | null = null
  /** Above 0 inside a reporter or an anonymous command, where `ask-concurrent` is plain `ask`. */
  exclusiveDepth = 0

  constructor(private readonly host: Host) {}

  isDue(occurrence: object, agent: Actor, seconds: number): boolean {
    this.clocks ??= new Map()
    let times = this.clocks.get(occurrence)
    if (!times) this.clocks.set(occurrence, (times = new WeakMap()))
    const now = this.host.now()
    const last = times.get(agent)
    if (last !== undefined && now - last < seconds * 1000) return false
    times.set(agent, now)
    return true
  }
}
