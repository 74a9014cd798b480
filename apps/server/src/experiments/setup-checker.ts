import type { Experiment } from '@bale/model'
import type { ExperimentProblem } from '@bale/protocol/experiments'
import { SandboxEnded, type ExperimentSandbox, type ModelFacts } from '@bale/sandbox/experiments'
import { LRUCache } from 'lru-cache'
import pLimit from 'p-limit'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { SandboxPool, type ModelVersion } from './sandbox-pool.ts'
import type { WorkerSettings } from './settings.ts'

const AT_ONCE = 2
const MAX_WAITING = 200
const KEPT_FACTS_LENGTH = 8_000_000
const POOL = { maxIdle: 4, idleSeconds: 120 }

/** Answers an editor's questions. Compiling counts as running, so this too is done in sandboxes. */
export class SetupChecker {
  private readonly pool: SandboxPool
  private readonly limit = pLimit(AT_ONCE)
  /** A version never changes. */
  private readonly facts = new LRUCache<string, ModelFacts>({
    maxSize: KEPT_FACTS_LENGTH,
    sizeCalculation: (facts) => JSON.stringify(facts).length,
  })

  constructor(db: Database, { run, nice }: WorkerSettings) {
    // Someone is waiting for the answer, though not a class.
    this.pool = new SandboxPool(db, { ...POOL, limits: run, nice: Math.floor(nice / 2) })
  }

  /** @throws OpenError or RequestError */
  async describe(model: ModelVersion): Promise<ModelFacts> {
    const key = `${model.modelId}/${model.version}`
    const facts = this.facts.get(key) ?? (await this.ask(model, (sandbox) => sandbox.perform('describe')))
    this.facts.set(key, facts)
    return facts
  }

  /** @throws OpenError or RequestError */
  check(model: ModelVersion, experiment: Experiment): Promise<ExperimentProblem[]> {
    return this.ask(model, (sandbox) => sandbox.perform('check', experiment))
  }

  close(): void {
    this.pool.close()
  }

  private async ask<Answer>(
    model: ModelVersion,
    question: (sandbox: ExperimentSandbox) => Promise<Answer>,
  ): Promise<Answer> {
    if (this.limit.pendingCount >= MAX_WAITING) {
      throw new RequestError('server-full', 'The server is checking too many experiments. Try again in a moment.')
    }
    try {
      return await this.limit(() => this.pool.use(model, question))
    } catch (error) {
      throw error instanceof SandboxEnded ? new RequestError('model-failed', error.message) : error
    }
  }
}
