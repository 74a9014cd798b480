import type { RandomGenerator } from '../random/generator.ts'
import type { Agent } from './agent.ts'
import type { AgentSet } from './agentset.ts'

/**
 * NetLogo's lazy Fisher-Yates walk. It is always one pick ahead, so its draws interleave with those of the code that
 * the agents run. An agent that dies after it is picked is still handed out.
 */
export class Shuffle<Member extends Agent = Agent> {
  private index = 0
  private upcoming: Member | null

  /** Takes `slots` for its own. */
  constructor(
    private readonly slots: Member[],
    private readonly skipsDead: boolean,
    private readonly random: RandomGenerator,
  ) {
    this.upcoming = this.pick()
  }

  static of<Member extends Agent>(set: AgentSet<Member>, random: RandomGenerator): Shuffle<Member> {
    return new Shuffle(set.slots().slice(), set.keepsDead, random)
  }

  next(): Member | null {
    const agent = this.upcoming
    this.upcoming = this.pick()
    return agent
  }

  private pick(): Member | null {
    const { slots } = this
    while (this.index < slots.length) {
      const place = this.index++
      const remaining = slots.length - place
      const chosen = remaining > 1 ? place + this.random.nextInt(remaining) : place
      const agent = slots[chosen]
      slots[chosen] = slots[place]
      if (!this.skipsDead || !agent.dead) return agent
    }
    return null
  }
}

/** The whole walk at once, for primitives that run no code between picks. */
export function shuffled<Member extends Agent>(set: AgentSet<Member>, random: RandomGenerator): Member[] {
  const walk = Shuffle.of(set, random)
  const order: Member[] = []
  for (let agent = walk.next(); agent !== null; agent = walk.next()) order.push(agent)
  return order
}
