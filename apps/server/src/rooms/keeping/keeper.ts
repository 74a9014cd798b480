import { areEmpty, changesBetween, type Parts } from './part-changes.ts'
import type { RoomHeader, RoomStore } from './room-store.ts'

const SOON_MS = 300
/** A little longer than the time between checkpoints, each of which is saved soon. */
const INTERVAL_MS = 6000
const RETRY_MS = 2000
/** A network that swallows packets gives no error for many minutes. */
const PATIENCE_MS = 20_000

export interface KeeperOptions {
  store: RoomStore
  /** The room as it is now. */
  capture(): { header: RoomHeader; parts: Parts }
  saved(header: RoomHeader, parts: Parts): void
  /** `isFailing` has changed. The error is that of the first write to fail. */
  failingChanged(error?: unknown): void
  /** Another server has the room now. */
  lost(): void
}

/** Keeps one room's copy in the database up to date, one write at a time. The room never waits for it. */
export class Keeper {
  isFailing = false
  /** Null if unknown: a write that fails may still have been committed. */
  private written: Parts | null = null
  private queue = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private dueAt = Infinity
  private isWriting = false
  private isStopped = false

  constructor(private readonly options: KeeperOptions) {
    this.schedule(0)
  }

  /** For a change that should not wait for the next regular look. */
  saveSoon(): void {
    this.schedule(SOON_MS)
  }

  /** Writes even if nothing has changed, which notes the time. Never rejects. */
  saveNow(): Promise<void> {
    return this.enqueue(true)
  }

  stop(): void {
    this.isStopped = true
    clearTimeout(this.timer)
  }

  private schedule(delayMs: number): void {
    const dueAt = performance.now() + delayMs
    if (this.isStopped || dueAt >= this.dueAt) return
    this.dueAt = dueAt
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.dueAt = Infinity
      if (this.isWriting) this.schedule(SOON_MS)
      else void this.enqueue(false)
    }, delayMs).unref()
  }

  private setFailing(isFailing: boolean, error?: unknown): void {
    if (this.isFailing === isFailing) return
    this.isFailing = isFailing
    this.options.failingChanged(error)
  }

  private enqueue(evenIfUnchanged: boolean): Promise<void> {
    return (this.queue = this.queue.then(() => this.save(evenIfUnchanged)))
  }

  private async save(evenIfUnchanged: boolean): Promise<void> {
    if (this.isStopped) return
    this.isWriting = true
    clearTimeout(this.timer)
    this.dueAt = Infinity
    const overdue = setTimeout(
      () => this.setFailing(true, new Error('The database does not answer.')),
      PATIENCE_MS,
    ).unref()
    try {
      const { header, parts } = this.options.capture()
      const changes = changesBetween(this.written, parts)
      if (areEmpty(changes) && !evenIfUnchanged) return
      this.written = null
      if (!(await this.options.store.write(header, changes))) return this.options.lost()
      this.written = parts
      this.setFailing(false)
      this.options.saved(header, parts)
    } catch (error) {
      this.setFailing(true, error)
    } finally {
      clearTimeout(overdue)
      this.isWriting = false
      this.schedule(this.isFailing ? RETRY_MS : INTERVAL_MS)
    }
  }
}
