import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  type JobProgress,
  type Processor,
  Queue,
  type QueueOptions,
  Worker,
  type WorkerOptions,
} from 'bullmq'

const POSTGRES_POOL_SIZE = 4

export type JobQueue<Data> = Queue<Data, unknown, string, Data, unknown, string, IQueueBackend, unknown>
export type JobWorker<Data> = Worker<Data, unknown, string, IQueueBackend, JobProgress, unknown>
type Chosen<Options> = Omit<Options, 'connection' | 'prefix'>

interface Store {
  factory: BackendFactory<IQueueBackend, unknown>
  options: { connection: unknown; prefix?: string }
  close(): void
}

/** BullMQ, on Postgres or on Redis. Job data should be ids: Postgres refuses a NUL in it. */
export class Queues {
  private readonly queues: { close(): Promise<void> }[] = []
  private readonly workers: { close(force: boolean): Promise<void> }[] = []
  private isClosing = false

  private constructor(
    private readonly store: Store,
    private readonly onError: (error: Error) => void,
  ) {}

  static async open(
    databaseUrl: string,
    redisUrl: string | undefined,
    onError: (error: Error) => void,
  ): Promise<Queues> {
    return new Queues(redisUrl ? await inRedis(redisUrl, databaseUrl, onError) : inPostgres(databaseUrl), onError)
  }

  queue<Data>(name: string, options: Chosen<QueueOptions> = {}): JobQueue<Data> {
    const queue: JobQueue<Data> = new Queue(name, { ...options, ...this.store.options }, this.store.factory)
    this.queues.push(queue)
    return queue.on('error', (error) => this.report(error))
  }

  work<Data>(name: string, processor: Processor<Data, unknown>, options: Chosen<WorkerOptions> = {}): JobWorker<Data> {
    const worker: JobWorker<Data> = new Worker(
      name,
      processor,
      { ...options, ...this.store.options },
      this.store.factory,
    )
    this.workers.push(worker)
    return worker.on('error', (error) => this.report(error))
  }

  /** Does not wait for running jobs, which BullMQ hands out again. To let them finish, close their worker first. */
  async close(): Promise<void> {
    this.isClosing = true
    await Promise.all(this.workers.map((worker) => worker.close(true)))
    await Promise.all(this.queues.map((queue) => queue.close()))
    this.store.close()
  }

  private report(error: Error): void {
    if (!this.isClosing) this.onError(error)
  }
}

function inPostgres(connectionString: string): Store {
  const connection = { connectionString, migrate: true, max: POSTGRES_POOL_SIZE }
  return { factory: createPostgresBackend as Store['factory'], options: { connection }, close: () => {} }
}

async function inRedis(url: string, databaseUrl: string, onError: (error: Error) => void): Promise<Store> {
  const { createClient } = await import('redis')
  let hasConnected = false
  try {
    // A wrong address fails the start at once. Later, Redis is waited for.
    const reconnectStrategy = (tries: number): number | false => hasConnected && Math.min(tries * 100, 2000)
    // A BullMQ queue whose first command has timed out never works again.
    const client = createClient({ url, socket: { reconnectStrategy }, commandOptions: { timeout: 0 } })
    await client.on('error', (error: Error) => hasConnected && onError(error)).connect()
    hasConnected = true
    // Jobs name rows, so sites that share a Redis must not share jobs.
    const prefix = `bale-${new URL(databaseUrl).pathname.slice(1)}`
    const close = (): void => {
      if (client.isOpen) client.destroy()
    }
    return { factory: createRedisBackend as Store['factory'], options: { connection: client, prefix }, close }
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException
    throw new Error(`Redis cannot be reached at REDIS_URL: ${message || code}`, { cause: error })
  }
}
