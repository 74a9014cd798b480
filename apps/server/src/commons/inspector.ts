import { constants, setPriority } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import type { VersionProblem } from '@bale/protocol/api'
import { FolderError, OpenError, Sandbox, type SandboxOptions } from '@bale/sandbox'
import { and, eq } from 'drizzle-orm'
import { dropUnusedBlobs, putBlobs } from '../database/blobs.ts'
import type { Database } from '../database/database.ts'
import { storable } from '../database/queries.ts'
import type { JobQueue, Queues } from '../queue/queues.ts'
import type { Settings } from '../settings.ts'
import { modelColumns } from './access.ts'
import { type Preview, runPreview } from './preview.ts'
import { modelIn } from './read-model.ts'
import { models, versions } from './schema.ts'
import { isVersion, sourceOf } from './version-store.ts'

const QUEUE = 'inspections'
const JOB_OPTIONS = { attempts: 3, backoff: 5000, removeOnComplete: true, removeOnFail: true }
/** A request does not wait longer than this for a queue that is out of reach. */
const ENQUEUE_PATIENCE_MS = 2000

interface Inspection {
  modelId: string
  number: number
}

/**
 * Compiles new versions in a sandbox and makes their previews, by way of the queue. The rows say what is still to be
 * done, and whoever shows such a row asks again, so a job that is lost is only late.
 */
export class Inspector {
  private readonly queue: JobQueue<Inspection>
  private readonly running = new Set<AbortController>()
  private isClosed = false

  constructor(
    private readonly db: Database,
    queues: Queues,
    private readonly settings: Settings,
    private readonly onError: (error: unknown) => void,
  ) {
    this.queue = queues.queue(QUEUE, { defaultJobOptions: JOB_OPTIONS })
    if (settings.previewWorkers === 0) return
    queues
      .work<Inspection>(QUEUE, ({ data }) => this.inspect(data), { concurrency: settings.previewWorkers })
      .on('failed', (_, error) => this.isClosed || onError(error))
  }

  /** Never fails: what was saved is saved. */
  async request(modelId: string, number: number): Promise<void> {
    const added = this.queue.add('inspect', { modelId, number }, { jobId: `${modelId}-${number}` }).catch(this.onError)
    await Promise.race([added, sleep(ENQUEUE_PATIENCE_MS, undefined, { ref: false })])
  }

  close(): void {
    this.isClosed = true
    for (const inspection of this.running) inspection.abort()
  }

  private async inspect({ modelId, number }: Inspection): Promise<void> {
    const { db } = this
    const [found] = await db
      .select({ model: modelColumns, status: versions.status })
      .from(versions)
      .innerJoin(models, eq(models.id, versions.modelId))
      .where(isVersion(modelId, number))
    const wantsPreview = found?.model.previewPending && found.model.version === number
    if (!wantsPreview && found?.status !== 'unchecked') return

    const source = await sourceOf(db, modelId, number)
    await this.inSandbox(source, async (opened, signal) => {
      await recordCheck(db, modelId, number, opened instanceof Sandbox ? null : opened)
      if (!wantsPreview) return
      const preview =
        opened instanceof Sandbox
          ? await runPreview(opened, modelIn(source.file.bytes)?.previewCommands ?? '', signal)
          : { problem: 'The model does not compile.' }
      signal.throwIfAborted()
      await recordPreview(db, modelId, number, preview)
      await dropUnusedBlobs(db, [found.model.previewHash])
    })
  }

  private async inSandbox(
    source: SandboxOptions,
    work: (opened: Sandbox | VersionProblem, signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    if (this.isClosed) throw new Error('The server is stopping.')
    const ending = new AbortController()
    this.running.add(ending)
    try {
      const opened = await openInBackground({ ...source, limits: this.settings.sandbox }, ending.signal)
      ending.signal.throwIfAborted()
      await work(opened, ending.signal)
    } finally {
      this.running.delete(ending)
      ending.abort()
    }
  }
}

/** Opens a model in a sandbox that gives way to classes, and closes when `ended` fires. */
export async function openInBackground(source: SandboxOptions, ended: AbortSignal): Promise<Sandbox | VersionProblem> {
  try {
    const sandbox = new Sandbox(source)
    ended.addEventListener('abort', () => sandbox.close())
    await sandbox.opened
    giveWayToClasses(sandbox)
    return sandbox
  } catch (error) {
    if (error instanceof FolderError) return { message: error.message }
    if (!(error instanceof OpenError)) throw error
    const { message, diagnostic } = error.failure
    const json = JSON.stringify({ message, diagnostic }, (_, value: unknown) =>
      typeof value === 'string' ? storable(value) : value,
    )
    return JSON.parse(json) as VersionProblem
  }
}

function giveWayToClasses({ pid }: Sandbox): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL)
  } catch {
    // It has ended already, or runs lower still.
  }
}

export async function recordCheck(
  db: Database,
  modelId: string,
  number: number,
  problem: VersionProblem | null,
): Promise<void> {
  await db
    .update(versions)
    .set({ status: problem ? 'broken' : 'ok', problem })
    .where(isVersion(modelId, number))
}

/** Unless a newer version or an uploaded picture has come meanwhile. A failure leaves the last picture in place. */
async function recordPreview(db: Database, modelId: string, number: number, preview: Preview): Promise<void> {
  const isWanted = and(eq(models.id, modelId), eq(models.version, number), eq(models.previewPending, true))
  if ('problem' in preview) {
    await db
      .update(models)
      .set({ previewPending: false, previewProblem: storable(preview.problem) })
      .where(isWanted)
    return
  }
  const hashes = await db.transaction(async (tx) => {
    const [previewHash] = await putBlobs(tx, [preview.picture])
    const made = { previewHash, previewPending: false, previewUploaded: false, previewProblem: null }
    const { rowCount } = await tx.update(models).set(made).where(isWanted)
    return rowCount === 0 ? [previewHash] : []
  })
  await dropUnusedBlobs(db, hashes)
}
