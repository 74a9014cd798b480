import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { openBackend } from '../../src/backend.ts'
import { importSamples } from '../../src/catalog/import.ts'
import { testCluster } from './cluster.ts'

/** A database of one's own, copied from a template that is already migrated and holds the samples. It goes when the run ends. */
export async function freshDatabase(): Promise<string> {
  const clusterUrl = await testCluster().start()
  const urlOf = (database: string) => new URL(`/${database}`, clusterUrl).href
  const name = `test_${randomBytes(8).toString('hex')}`
  const admin = new pg.Client(clusterUrl)
  await admin.connect()
  try {
    await admin.query('select pg_advisory_lock(1)')
    const { rowCount } = await admin.query(`select from pg_database where datname = 'prepared'`)
    if (rowCount === 0) {
      await admin.query(`create database ${name}`)
      await prepare(urlOf(name))
      await admin.query(`alter database ${name} rename to prepared`)
    }
    await admin.query(`create database ${name} template prepared strategy file_copy`)
    return urlOf(name)
  } finally {
    await admin.end()
  }
}

async function prepare(databaseUrl: string) {
  const backend = await openBackend({ databaseUrl })
  await importSamples(backend, { maxMegabytes: 64 })
  await backend.queues.queue('any').waitUntilReady()
  await backend.close()
}

export async function dropDatabase(url: string) {
  const admin = new pg.Client(new URL('/postgres', url).href)
  await admin.connect()
  await admin.query(`drop database ${new URL(url).pathname.slice(1)} with (force)`).finally(() => admin.end())
}
