import type { MessagePort } from 'node:worker_threads'
import type { Batch } from './messages.ts'

const SEND_INTERVAL_MS = 100
const MAX_BATCH_LENGTH = 1024 * 1024
const MAX_BACKLOG = 4

/** Gathers a thread's output, so that short runs do not cost a message each. */
export class Outbox {
  private batch = emptyBatch()
  private length = 0
  private sentAt = 0

  constructor(
    private readonly port: MessagePort,
    private readonly backlog: Int32Array,
  ) {}

  write(to: Batch['texts'][number]['to'], text: string): void {
    const last = this.batch.texts.at(-1)
    if (last?.to === to) last.text += text
    else this.batch.texts.push({ to, text })
    this.length += text.length
    if (this.length > MAX_BATCH_LENGTH) this.send()
  }

  endRun(run: number, json: string | null): void {
    this.batch.runsEnded++
    if (json !== null) this.batch.results.push([run, json])
    this.length += json?.length ?? 1
    this.sendIfDue()
  }

  sendIfDue(): void {
    if (this.length > MAX_BATCH_LENGTH || performance.now() - this.sentAt > SEND_INTERVAL_MS) this.send()
  }

  /** Waits while the main thread is behind, so that a slow disk or pipe cannot fill the memory. */
  send(): void {
    if (this.length === 0) return
    while (Atomics.load(this.backlog, 0) >= MAX_BACKLOG) Atomics.wait(this.backlog, 0, MAX_BACKLOG)
    Atomics.add(this.backlog, 0, 1)
    this.port.postMessage(this.batch)
    this.batch = emptyBatch()
    this.length = 0
    this.sentAt = performance.now()
  }
}

function emptyBatch(): Batch {
  return { type: 'batch', texts: [], results: [], runsEnded: 0 }
}
