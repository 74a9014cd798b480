import type { Runtime } from '../runtime.ts'
import { STOPPED, type Outcome } from '../values/anonymous.ts'
import type { Actor, Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { shuffled } from '../world/shuffle.ts'
import { JobEnd } from './job-end.ts'
import type { Clocks } from './jobs.ts'

/**
 * Code compiled to take turns. It yields nothing after a switching command, the steps of a procedure in order to
 * call it, and a job in order to start it and wait for it.
 */
export type Steps = Generator<undefined | Steps | ConcurrentJob, Outcome, Outcome>

export type ConcurrentBody = (self: Actor, myself: Actor | null) => Steps

/** One agent's progress. Calls are kept in a stack of its own, so a turn costs the same at any depth. */
class Thread {
  isFinished = false
  /** Whether it ended with `stop`, which is what ends an agent's part in a forever button. */
  hasStopped = false
  private current: Steps
  private readonly callers: Steps[] = []
  private awaited: ConcurrentJob | null = null

  constructor(
    readonly agent: Agent,
    steps: Steps,
  ) {
    this.current = steps
  }

  takeTurn(started: ConcurrentJob[]): void {
    if (this.awaited !== null && !this.awaited.isFinished) return
    this.awaited = null
    if (this.agent.dead) this.isFinished = true
    else this.runToSwitch(started)
  }

  private runToSwitch(started: ConcurrentJob[]): void {
    let outcome: Outcome
    for (;;) {
      const step = this.resume(outcome)
      if (step.done) {
        const caller = this.callers.pop()
        if (!caller) {
          this.isFinished = true
          this.hasStopped = step.value === STOPPED
          return
        }
        this.current = caller
        outcome = step.value
      } else if (step.value === undefined) {
        return
      } else if (step.value instanceof ConcurrentJob) {
        started.push((this.awaited = step.value))
        return
      } else {
        this.callers.push(this.current)
        this.current = step.value
      }
    }
  }

  private resume(outcome: Outcome): ReturnType<Steps['next']> {
    try {
      return this.current.next(outcome)
    } catch (thrown) {
      const error = this.unwindCallers(thrown)
      if (error !== JobEnd) throw error
      return { done: true, value: STOPPED }
    }
  }

  /** Sends an error through each caller, which adds its frame. None can catch it: `carefully` never takes turns. */
  private unwindCallers(thrown: unknown): unknown {
    let error = thrown
    for (let caller = this.callers.pop(); caller; caller = this.callers.pop()) {
      try {
        caller.throw(error)
      } catch (passedOn) {
        error = passedOn
      }
    }
    return error
  }
}

/** Agents that take turns, in an order drawn once. */
export class ConcurrentJob {
  isFinished = false
  protected threads: Thread[] | null = null
  private clocks: Clocks | null = null

  constructor(
    protected readonly agents: AgentSet,
    private readonly myself: Actor | null,
    private readonly body: ConcurrentBody,
  ) {}

  /** Gives each agent a turn. Jobs that they start are added to `started`. */
  round(runtime: Runtime, started: ConcurrentJob[]): void {
    const { jobs, world, fuel } = runtime
    const threads = (this.threads ??= shuffled(this.agents, world.random).map((agent) => this.newThread(agent)))
    const outerClocks = jobs.clocks
    jobs.clocks = this.clocks
    try {
      this.isFinished = threads.length === 0
      let kept = 0
      for (let index = 0; index < threads.length; index++) {
        const thread = threads[index]
        thread.takeTurn(started)
        const successor = thread.isFinished ? this.successorOf(thread) : thread
        if (successor) threads[kept++] = successor
      }
      if (kept < threads.length) threads.length = kept
      fuel.spend(kept)
    } finally {
      this.clocks = jobs.clocks
      jobs.clocks = outerClocks
    }
  }

  protected successorOf(_finished: Thread): Thread | null {
    return null
  }

  protected newThread(agent: Agent): Thread {
    return new Thread(agent, this.body(agent, this.myself))
  }
}

/** A turtle, patch or link forever button. Each agent repeats the code until it stops, and the newly born join in. */
export class ForeverJob extends ConcurrentJob {
  private readonly joined = new WeakSet<Agent>()
  private hasAnyStopped = false

  override round(runtime: Runtime, started: ConcurrentJob[]): void {
    if (this.threads && this.agents !== runtime.world.patches) {
      for (const agent of this.agents.members()) if (!this.joined.has(agent)) this.threads.push(this.newThread(agent))
    }
    super.round(runtime, started)
    // With nobody to run it yet, the button stays down.
    this.isFinished &&= this.hasAnyStopped
  }

  protected override successorOf({ agent, hasStopped }: Thread): Thread | null {
    this.hasAnyStopped ||= hasStopped
    return hasStopped || agent.dead ? null : super.newThread(agent)
  }

  protected override newThread(agent: Agent): Thread {
    this.joined.add(agent)
    return super.newThread(agent)
  }
}

/** Runs a job, and the jobs that its agents start, in the order in which they were started. */
export class Scheduler {
  private jobs: ConcurrentJob[]

  constructor(
    private readonly runtime: Runtime,
    private readonly root: ConcurrentJob,
  ) {
    this.jobs = [root]
  }

  /** Gives every job one round, a job started meanwhile included. Reports whether there is more to do. */
  sweep(): boolean {
    for (const job of this.jobs) job.round(this.runtime, this.jobs)
    if (this.jobs.length > 1) this.jobs = this.jobs.filter((job) => !job.isFinished)
    return !this.root.isFinished
  }
}

export function runToEnd(runtime: Runtime, job: ConcurrentJob): void {
  const scheduler = new Scheduler(runtime, job)
  while (scheduler.sweep()) runtime.fuel.spend(1)
}
