import type { AgentVariable } from '@bale/lang'
import type { Host } from '../host.ts'
import { JobEnd } from '../jobs/job-end.ts'
import type { RandomGenerator } from '../random/generator.ts'
import type { Runtime } from '../runtime.ts'
import type { AnonymousProcedure, Compiled } from '../values/anonymous.ts'
import type { List, Value } from '../values/value.ts'
import type { Actor, Agent } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import { Shuffle, shuffled } from '../world/shuffle.ts'
import { ChildModel } from './child-model.ts'
import { ObjectStore } from './object-store.ts'
import { WorldAccess } from './world-access.ts'

/** What arrives for an input of the type `command-block`. An optional one that was left out is `undefined`. */
export type CommandBlock = Compiled<unknown>
/** What arrives for an input of the type `reporter-block`. Its result is not checked. */
export type ReporterBlock = Compiled<Value>
/** What arrives for an input of the type `variable`. */
export type VariableReference = Pick<AgentVariable, 'name' | 'owner'>

/** One extension's view of one model. Every primitive is handed it first. */
export class Context<State = unknown> {
  /** Whoever is running the primitive. */
  self: Actor
  myself: Actor | null = null
  readonly world: WorldAccess
  readonly objects = new ObjectStore()

  constructor(
    private readonly runtime: Runtime,
    public state: State,
  ) {
    this.self = runtime.world.observer
    this.world = new WorldAccess(runtime)
  }

  /** The generator of the job that is running. */
  get random(): RandomGenerator {
    return this.runtime.world.random
  }

  get host(): Host {
    return this.runtime.host
  }

  /** Call it in any loop that may take long, with the passes made since the last call, so that Halt works. */
  poll(passes = 1): void {
    this.runtime.fuel.spend(passes)
  }

  /** Paths are the model's own: relative to its current directory. */
  readFile(path: string): Uint8Array {
    const { folder } = this.runtime.files
    return folder.read(folder.locate(path))
  }

  fileExists(path: string): boolean {
    const { folder } = this.runtime.files
    return folder.exists(folder.locate(path))
  }

  writeFile(path: string, content: string | Uint8Array): void {
    const { folder } = this.runtime.files
    folder.write(folder.locate(path), content)
  }

  /** Opens another model in this process. Its generator is seeded from this one's. */
  openModel(path: string): ChildModel {
    return new ChildModel(this.runtime, path)
  }

  /** Runs an anonymous procedure as the calling agent. */
  run<Result>(procedure: AnonymousProcedure<Result>, inputs: List = []): Result {
    procedure.requireInputs(inputs.length)
    return this.invoke(procedure.body, this.self, this.myself, inputs)
  }

  /** Runs a block as the calling agent. `stop` ends only the block. */
  runBlock(block: CommandBlock): void {
    this.invoke(block, this.self, this.myself, [])
  }

  /** Runs a block or an anonymous procedure as another agent, to whom the caller is `myself`. */
  runAs<Result>(agent: Actor, code: Compiled<Result> | AnonymousProcedure<Result>, inputs: List = []): Result {
    if (typeof code === 'function') return this.invoke(code, agent, this.self, inputs)
    code.requireInputs(inputs.length)
    return this.invoke(code.body, agent, this.self, inputs)
  }

  /** As `ask` does, with the same draws. With no block, or an empty optional one, nothing is drawn. */
  ask(agents: AgentSet, block: CommandBlock | undefined): void {
    if (!block) return
    this.eachShuffled(agents, (agent) => {
      try {
        this.runAs(agent, block)
      } catch (thrown) {
        if (thrown !== JobEnd) throw thrown
      }
    })
  }

  /** NetLogo's lazy shuffle, whose draws interleave with those of `visit`. */
  eachShuffled<Member extends Agent>(agents: AgentSet<Member>, visit: (agent: Member) => void): void {
    const walk = Shuffle.of(agents, this.random)
    for (let agent = walk.next(); agent !== null; agent = walk.next()) if (!agent.dead) visit(agent)
  }

  /** The whole shuffle at once. */
  shuffled<Member extends Agent>(agents: AgentSet<Member>): Member[] {
    return shuffled(agents, this.random)
  }

  private invoke<Result>(code: Compiled<Result>, agent: Actor, asker: Actor | null, inputs: List): Result {
    const { self, myself } = this
    this.poll()
    try {
      return code(agent, asker, ...inputs)
    } finally {
      // The code may have used this extension's primitives too.
      this.self = self
      this.myself = myself
    }
  }
}
