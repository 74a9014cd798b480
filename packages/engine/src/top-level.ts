import type { Procedure } from '@bale/lang'
import type { AgentKindName } from '@bale/model'
import { ConcurrentJob, ForeverJob, runToEnd, Scheduler, type Steps } from './jobs/concurrent.ts'
import { JobEnd } from './jobs/job-end.ts'
import type { Clocks } from './jobs/jobs.ts'
import type { RandomGenerator } from './random/generator.ts'
import type { Runtime } from './runtime.ts'
import { STOPPED, type Outcome } from './values/anonymous.ts'
import type { Agent } from './world/agent.ts'
import { type AgentSet, Snapshot } from './world/agentset.ts'

/** One press of a button, or one top-level command. */
export interface Job {
  /**
   * Runs the code once; for an agents' forever button, gives each agent a turn. Reports whether there is more to do.
   * @throws RuntimeError or Halt, either of which ends the job.
   */
  runPass(): boolean
}

export interface JobOptions {
  agentKind: AgentKindName
  /** The one agent that runs the code, in place of all of its kind. */
  only?: Agent
  forever: boolean
  /** How the code appears in a stack trace. */
  frame: string
}

/** Compiles top-level commands, and gives a function that starts a new job on them. */
export function compileJob(
  runtime: Runtime,
  procedure: Procedure,
  { agentKind, only, forever, frame }: JobOptions,
): () => Job {
  const { compiler, world } = runtime
  if (agentKind === 'observer') {
    const code = compiler.compile<Outcome>(procedure, { frame, passesOnStop: forever })
    return () => jobOf(runtime, () => code(world.observer, null) !== STOPPED && forever)
  }

  const all = { turtle: world.turtles, patch: world.patches, link: world.links }[agentKind]
  const agents: AgentSet = only ? new Snapshot(only.kind, [only]) : all
  const body = compiler.compile<Steps>(procedure, { frame, passesOnStop: forever, isConcurrent: true })
  return () => {
    if (forever) {
      const scheduler = new Scheduler(runtime, new ForeverJob(agents, null, body))
      return jobOf(runtime, () => scheduler.sweep())
    }
    return jobOf(runtime, () => {
      runToEnd(runtime, new ConcurrentJob(agents, null, body))
      return false
    })
  }
}

function jobOf(runtime: Runtime, pass: () => boolean): Job {
  const state: JobState = { clocks: null }
  return {
    runPass() {
      try {
        return asTopLevel(runtime, runtime.world.mainRandom, pass, state)
      } catch (thrown) {
        if (thrown === JobEnd) return false
        throw thrown
      }
    },
  }
}

interface JobState {
  clocks: Clocks | null
}

/** Runs `action` apart from whatever else is running, since a host may call in from the middle of a procedure. */
export function asTopLevel<Result>(
  runtime: Runtime,
  random: RandomGenerator,
  action: () => Result,
  state: JobState = { clocks: null },
): Result {
  const { jobs } = runtime
  const { clocks, exclusiveDepth } = jobs
  jobs.clocks = state.clocks
  jobs.exclusiveDepth = 0
  try {
    return runtime.withRandom(random, action)
  } finally {
    state.clocks = jobs.clocks
    jobs.clocks = clocks
    jobs.exclusiveDepth = exclusiveDepth
    runtime.files.flushAll()
  }
}
