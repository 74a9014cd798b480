import type { Worker } from 'node:worker_threads'
import { describeThreadFailure, startModelThread } from '../local/model-thread.ts'
import { Failure } from './load.ts'
import type { Batch, Order, ThreadData, ThreadMessage } from './messages.ts'

/** A failure that `bale check` can say more about. */
export class ModelFailure extends Failure {}

/** One copy of the model, in a thread of its own. */
export class ModelCopy {
  private readonly thread: Worker
  private pending: { resolve(): void; reject(error: unknown): void } | null = null
  private failure: unknown = null

  constructor(data: Omit<ThreadData, 'backlog'>, onBatch: (batch: Batch) => void) {
    const backlog = new Int32Array(new SharedArrayBuffer(4))
    this.thread = startModelThread(new URL('./headless-thread.cjs', import.meta.url), { ...data, backlog })
    this.thread.on('error', (error) => this.fail(new Failure(describeThreadFailure(error))))
    this.thread.on('message', (message: ThreadMessage) => {
      if (message.type === 'done') return this.pending?.resolve()
      if (message.type === 'refused') return this.fail(new (message.isModels ? ModelFailure : Failure)(message.message))
      try {
        onBatch(message)
      } catch (error) {
        return this.fail(error)
      }
      Atomics.sub(backlog, 0, 1)
      Atomics.notify(backlog, 0)
    })
  }

  /** @throws Failure */
  carryOut(order: Order): Promise<void> {
    if (this.failure) return Promise.reject(this.failure)
    this.thread.postMessage(order)
    return new Promise((resolve, reject) => (this.pending = { resolve, reject }))
  }

  async end(): Promise<void> {
    await this.thread.terminate()
    this.thread.removeAllListeners('message')
  }

  private fail(error: unknown): void {
    this.failure = error
    this.pending?.reject(error)
  }
}
