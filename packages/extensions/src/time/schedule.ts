import {
  describeValue,
  fail,
  formatValue,
  isAgent,
  isAgentSet,
  OBSERVER,
  type Actor,
  type AgentSet,
  type AnonymousProcedure,
  type Context,
  type Outcome,
  type Value,
} from '@bale/engine/extension'
import TinyQueue from 'tinyqueue'
import { isCalendarUnit, type Unit } from './calendar.ts'
import { LogoTime } from './logo-time.ts'

export interface Period {
  amount: number
  unit: Unit
}

export interface EventRequest {
  who: Value
  action: AnonymousProcedure<Outcome>
  when: Value
  isShuffled: boolean
  /** A number is in ticks. */
  every: number | Period | null
}

interface Event extends Omit<EventRequest, 'who' | 'when'> {
  agents: Actor | AgentSet
  tick: number
  /** Breaks ties: the order of first scheduling. */
  rank: number
}

const byTurn = (a: Event, b: Event): number => a.tick - b.tick || a.rank - b.rank

/** Events at given ticks, run in order. */
export class Schedule {
  /** The time of tick 0, and the length of a tick. */
  anchor: { origin: LogoTime; tick: Period } | null = null
  private events = new TinyQueue<Event>([], byTurn)
  /** It still counts among the events. */
  private running: Event | null = null
  private nextRank = 0

  get size(): number {
    return this.events.length + Number(this.running !== null)
  }

  clear(): void {
    this.events = new TinyQueue<Event>([], byTurn)
    this.running = null
  }

  add(context: Context, { who, action, when, isShuffled, every }: EventRequest): void {
    const tick = this.tickOf(when)
    if (tick < currentTick(context))
      fail(`An event cannot be scheduled for tick ${formatValue(tick)}, which has passed.`)
    if (every !== null && (typeof every === 'number' ? every : every.amount) <= 0)
      fail('The interval must be greater than 0.')
    const interval = every === null || typeof every === 'number' ? every : this.settled(every)
    this.events.push({
      agents: agentsIn(context, who),
      action,
      tick,
      isShuffled,
      every: interval,
      rank: this.nextRank++,
    })
  }

  /** Runs the events up to and including `lastTick`. Reports false if one of them stopped it. */
  run(context: Context, lastTick: number): boolean {
    const { world } = context
    for (let event = this.events.peek(); event && event.tick <= lastTick; event = this.events.peek()) {
      context.poll()
      world.ticks += event.tick - currentTick(context)
      this.running = this.events.pop()!
      let isDone = false
      try {
        isDone = runEvent(context, event)
      } finally {
        if (this.running === event && !isDone) this.events.push(event)
        else if (this.running === event) this.repeat(event)
        this.running = null
      }
      if (!isDone) return false
    }
    return true
  }

  describe(): string {
    const events = [...(this.running ? [this.running] : []), ...this.events.data.toSorted(byTurn)]
    const lines = events.map(({ tick, agents, action }) => {
      const who = 'members' in agents ? formatValue(agents) : agents.name
      return `tick ${formatValue(tick)}: ${who} ${action.source}\n`
    })
    return lines.join('')
  }

  tickOf(when: Value): number {
    if (typeof when === 'number') return when
    if (!(when instanceof LogoTime)) fail(`An event's time must be a number or a logotime, not ${describeValue(when)}.`)
    const { origin, tick } = this.anchored()
    return origin.until(when, tick.unit) / tick.amount
  }

  /** Months and years differ in length, so they are measured anew each time. */
  private settled(period: Period): number | Period {
    const { origin } = this.anchored()
    return isCalendarUnit(period.unit) ? period : this.ticksIn(period, origin)
  }

  private repeat(event: Event): void {
    const { every } = event
    if (every === null) return
    event.tick += typeof every === 'number' ? every : this.ticksIn(every, this.timeAt(event.tick))
    this.events.push(event)
  }

  /** NetLogo divides where it should multiply, which is right only for a tick of one unit. */
  private timeAt(ticks: number): LogoTime {
    const { origin, tick } = this.anchored()
    return origin.plus(ticks / tick.amount, tick.unit)
  }

  private ticksIn({ amount, unit }: Period, from: LogoTime): number {
    const { tick } = this.anchored()
    const ticks = from.until(from.plus(amount, unit), tick.unit) / tick.amount
    return ticks > 0 ? ticks : fail('The period is too short for this schedule to measure.')
  }

  private anchored(): NonNullable<Schedule['anchor']> {
    return this.anchor ?? fail('Use TIME:ANCHOR-SCHEDULE first, so that times can be turned into ticks.')
  }
}

export function currentTick({ world }: Context): number {
  return world.ticks >= 0 ? world.ticks : fail('The tick counter has not been started yet. Use RESET-TICKS.')
}

function agentsIn({ world }: Context, who: Value): Actor | AgentSet {
  if (typeof who === 'string' && who.toLowerCase() === 'observer') return world.observer
  return isAgent(who) || isAgentSet(who)
    ? who
    : fail(`An event is for an agent, an agentset or "observer", not ${describeValue(who)}.`)
}

/** Reports false if an agent ran `stop`. */
function runEvent(context: Context, { agents, action, isShuffled }: Event): boolean {
  const members = !('members' in agents) ? [agents] : isShuffled ? context.shuffled(agents) : [...agents.members()]
  return members.every((agent) => agent.dead || context.runAs(agent, action) === undefined || agent.kind === OBSERVER)
}
