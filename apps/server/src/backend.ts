import { type Connection, connect } from './database/database.ts'
import { EmbeddedPostgres } from './database/embedded-postgres.ts'
import { Queues } from './queue/queues.ts'

export interface BackendSettings {
  /** The embedded Postgres's folder. With neither this nor `databaseUrl`, data lasts only until `close`. */
  data?: string
  databaseUrl?: string
  /** Moves the queues from Postgres to Redis. */
  redisUrl?: string
}

/** All that outlasts a process. Servers, workers and the admin's commands each open one. */
export interface Backend extends Connection {
  queues: Queues
  close: () => Promise<void>
}

export async function openBackend(
  { data, databaseUrl, redisUrl }: BackendSettings,
  onError: (error: Error) => void = console.error,
): Promise<Backend> {
  const closers: (() => Promise<void>)[] = []
  async function close(): Promise<void> {
    for (const closer of closers.splice(0).reverse()) await closer()
  }

  async function embeddedUrl(): Promise<string> {
    const postgres = await EmbeddedPostgres.join(data)
    closers.push(() => postgres.leave())
    return postgres.url
  }

  try {
    const url = databaseUrl ?? (await embeddedUrl())
    const connection = await connect(url)
    closers.push(() => connection.pool.end())
    const queues = await Queues.open(url, redisUrl, onError)
    closers.push(() => queues.close())
    return { ...connection, queues, close }
  } catch (error) {
    await close()
    throw error
  }
}
