import { ExperimentSandbox, type ExperimentSandboxOptions } from '@bale/sandbox/experiments'
import { sourceOf } from '../commons/version-store.ts'
import type { Database } from '../database/database.ts'

export interface ModelVersion {
  modelId: string
  version: number
}

export interface PoolOptions extends Omit<ExperimentSandboxOptions, 'source'> {
  maxIdle: number
  idleSeconds: number
}

interface Idle {
  key: string
  sandbox: ExperimentSandbox
  timer: NodeJS.Timeout
}

/** Keeps models open for a while after use, so that each is compiled once and its code stays warm. */
export class SandboxPool {
  /** The longest unused first. */
  private readonly idle = new Set<Idle>()
  private readonly busy = new Set<ExperimentSandbox>()
  private isClosed = false

  constructor(
    private readonly db: Database,
    private readonly options: PoolOptions,
  ) {}

  /** @throws RequestError if the version is gone, and whatever `work` throws. */
  async use<Result>(
    { modelId, version }: ModelVersion,
    work: (sandbox: ExperimentSandbox) => Promise<Result>,
  ): Promise<Result> {
    const key = `${modelId}/${version}`
    const sandbox =
      this.takeIdle(key) ??
      new ExperimentSandbox({ ...this.options, source: await sourceOf(this.db, modelId, version) })
    this.busy.add(sandbox)
    if (this.isClosed) sandbox.close()
    try {
      return await work(sandbox)
    } finally {
      this.busy.delete(sandbox)
      if (!sandbox.hasEnded) this.keep(key, sandbox)
    }
  }

  close(): void {
    this.isClosed = true
    for (const each of this.idle) this.remove(each).close()
    for (const sandbox of this.busy) sandbox.close()
  }

  private takeIdle(key: string): ExperimentSandbox | undefined {
    const found = [...this.idle].findLast((each) => each.key === key && !each.sandbox.hasEnded)
    return found && this.remove(found)
  }

  private keep(key: string, sandbox: ExperimentSandbox): void {
    const timer = setTimeout(() => this.remove(entry).close(), this.options.idleSeconds * 1000)
    const entry: Idle = { key, sandbox, timer }
    const [oldest] = this.idle.add(entry)
    if (this.idle.size > this.options.maxIdle) this.remove(oldest).close()
  }

  private remove(entry: Idle): ExperimentSandbox {
    clearTimeout(entry.timer)
    this.idle.delete(entry)
    return entry.sandbox
  }
}
