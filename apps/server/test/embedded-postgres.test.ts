import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openBackend } from '../src/backend.ts'
import { putBlobs, readBlob } from '../src/database/blobs.ts'
import { freePort } from '../src/free-port.ts'
import { database, eventually } from './helpers.ts'

test('in a private home, processes share one Postgres, which comes back from a kill and stops with the last', async () => {
  const home = mkdtempSync(join(tmpdir(), 'bale-home-'))
  chmodSync(home, 0o700)
  onTestFinished(() => rmSync(home, { recursive: true, force: true }))
  const data = join(home, 'my data')
  const lock = join(data, 'postgres/postmaster.pid')
  const [first, second] = await Promise.all([openBackend({ data }), openBackend({ data })])
  const bytes = Buffer.from([0, 255, 10])
  const [hash] = await putBlobs(first.db, [bytes])
  await first.close()
  expect(await readBlob(second.db, hash)).toEqual(bytes)

  const pid = () => parseInt(readFileSync(lock, 'utf8'))
  const killed = pid()
  process.kill(killed, 'SIGKILL')
  await eventually(async () => {
    expect(pid()).not.toBe(killed)
    expect(await readBlob(second.db, hash)).toEqual(bytes)
  })
  await second.close()
  expect(existsSync(lock)).toBe(false)
})

test('a database or a Redis that cannot be reached is named', async () => {
  const closed = `127.0.0.1:${await freePort('127.0.0.1')}`
  await expect(openBackend({ databaseUrl: `postgres://${closed}/bale` })).rejects.toThrow(
    /^The database cannot be used: .*ECONNREFUSED/,
  )
  await expect(openBackend({ databaseUrl: await database(), redisUrl: `redis://${closed}` })).rejects.toThrow(
    /^Redis cannot be reached at REDIS_URL: .*ECONNREFUSED/,
  )
})

test('a job is done through the queue in Postgres', async () => {
  const { queues, close } = await openBackend({ databaseUrl: await database() })
  onTestFinished(close)
  const done = []
  queues.work('sums', async (job) => done.push(job.data))
  await queues.queue('sums').add('sum', { n: 3 })
  await eventually(() => expect(done).toEqual([{ n: 3 }]))
})
