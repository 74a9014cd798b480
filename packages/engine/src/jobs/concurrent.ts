import type { Runtime } from '../runtime.ts'
import type { Outcome } from '../values/anonymous.ts'
import type { Actor, Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { shuffled } from '../world/shuffle.ts'
import { JobEnd } from './job-end.ts'
import type { Clocks } from './jobs.ts'

/** What code that takes turns returns after a switching command. */
export const GIVE_WAY = true

/** Tells a caller that what it called has thrown. */
export class Failure {
  constructor(readonly error: unknown) {}
}

/** Code that takes turns. */
export interface Steps {
  /**
   * Runs on to the next pause, given the answer to the last. It pauses to give way, to have a procedure's steps run, or
   * to have a job run; at its end it returns its outcome.
   */
  resume(answer: Outcome | Failure): Request
}

type Request = typeof GIVE_WAY | Steps | ConcurrentJob | Outcome

export class GeneratorSteps implements Steps {
  constructor(private readonly generator: Generator<Request, Outcome, Outcome | Failure>) {}

  resume(answer: Outcome | Failure): Request {
    return this.generator.next(answer).value
  }
}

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
    if (this.awaited !== null) {
      if (!this.awaited.isFinished) return
      this.awaited = null
    }
    if (this.agent.dead) {
      this.isFinished = true
      return
    }
    const request = this.resume(undefined)
    if (request !== GIVE_WAY) this.serve(request, started)
  }

  private serve(first: Request | Failure, started: ConcurrentJob[]): void {
    for (let request = first; request !== GIVE_WAY;) {
      if (request instanceof ConcurrentJob) return void started.push((this.awaited = request))
      if (typeof request === 'object' && 'resume' in request) {
        this.callers.push(this.current)
        this.current = request
        request = this.resume(undefined)
        continue
      }
      const caller = this.callers.pop()
      if (!caller) return this.finish(request)
      this.current = caller
      request = this.resume(request)
    }
  }

  private resume(answer: Outcome | Failure): Request | Failure {
    try {
      return this.current.resume(answer)
    } catch (error) {
      return new Failure(error)
    }
  }

  private finish(outcome: Outcome | Failure): void {
    if (outcome instanceof Failure && outcome.error !== JobEnd) throw outcome.error
    this.isFinished = true
    this.hasStopped = outcome !== undefined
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
        if (successor === null) continue
        if (threads[kept] !== successor) threads[kept] = successor
        kept++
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
