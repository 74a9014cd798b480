import { spawn } from 'node:child_process'
import { randomBytes, randomInt } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { api } from '@bale/protocol/api'
import { productPath } from '@bale/sandbox'
import { expect, onTestFinished, vi } from 'vitest'
import { hashOf } from '../../src/database/blobs.ts'
import { Cluster } from '../../src/database/cluster.ts'
import { model } from '../models.ts'
import { signUp } from './client.ts'

const UPLOADERS = 4

async function serve(data) {
  const flags = ['--port', '0', '--listen', '127.0.0.1', '--data', data, '--preview-workers', '0']
  const child = spawn(process.execPath, [productPath('bin/bale.js'), 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const exited = once(child, 'exit')
  let complaints = ''
  child.stderr.on('data', (text) => (complaints += text))
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  for await (const line of createInterface(child.stdout)) return { child, exited, url: line.replace('Ready: ', '') }
  throw new Error(`The server did not start: ${complaints}`)
}

/** The Postgres of this data folder, and on Linux every process of its own. */
function postgresPids(data) {
  const pid = parseInt(readFileSync(join(data, 'postgres/postmaster.pid'), 'utf8'))
  const children = process.platform === 'linux' ? readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8') : ''
  return [pid, ...(children.match(/\d+/g) ?? []).map(Number)]
}

function kill(pid) {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // A connection's process may have ended by itself.
  }
}

/** Kills a server with uploads under way, and every other time its Postgres too. Then checks all that is there. */
export async function killDuringUploads(rounds) {
  const data = mkdtempSync(join(tmpdir(), 'bale-kill-'))
  onTestFinished(async () => {
    await new Cluster(join(data, 'postgres'), false).stop()
    rmSync(data, { recursive: true })
  })
  let server = await serve(data)
  const authors = await Promise.all(Array.from({ length: UPLOADERS }, () => signUp(server.url)))
  /** The hashes of each upload's files, by its message. */
  const sent = new Map()
  /** The message of each version that got its 201. */
  const acknowledged = new Map()

  async function uploadUntilCut(author) {
    let newest = (await author.call(api.models, { query: { author: author.account.id } })).models.at(0)
    for (;;) {
      const message = randomBytes(8).toString('hex')
      const contents = [model(`; ${message}`), randomBytes(randomInt(300_000)), randomBytes(1000), randomBytes(1000)]
      sent.set(message, contents.map(hashOf))
      const [file, ...files] = contents.map((content, index) => new File([content], index ? `${index}.dat` : 'A.nlogo'))
      const form = { file, files, message, base: newest?.version }
      const isNew = !newest || randomInt(4) === 0
      newest = {
        version: 1,
        ...(await author.call(isNew ? api.createModel : api.createVersion, { params: newest, form })),
      }
      acknowledged.set(`${newest.id} ${newest.version}`, message)
    }
  }

  for (let round = 0; round < rounds; round++) {
    const before = acknowledged.size
    const uploading = authors.map((author) => uploadUntilCut(author).catch((error) => error))
    await vi.waitUntil(() => acknowledged.size >= before + UPLOADERS, { timeout: 60_000, interval: 5 })
    await sleep(randomInt(100))
    const pids = [server.child.pid, ...(round % 2 === 1 ? postgresPids(data) : [])]
    pids.forEach(kill)
    await server.exited
    // Each was cut off, and none refused.
    for (const error of await Promise.all(uploading)) expect(error).toBeInstanceOf(TypeError)
    server = await serve(data)
    for (const author of authors) author.url = server.url
  }

  const kept = new Map()
  for (const author of authors) {
    const query = { author: author.account.id, perPage: 100 }
    const { models, total } = await author.call(api.models, { query })
    expect(models).toHaveLength(total)
    for (const { id, version: count } of models) {
      expect((await author.try(api.version, { params: { id, n: count + 1 } })).status).toBe(404)
      for (let n = 1; n <= count; n++) {
        const { message, fileName, files } = await author.call(api.version, { params: { id, n } })
        const paths = [fileName, ...files.map(({ path }) => path)]
        const contents = await Promise.all(
          paths.map((path) => author.call(api.versionFile, { params: { id, n, path } })),
        )
        expect(contents.map(hashOf)).toEqual(sent.get(message))
        kept.set(`${id} ${n}`, message)
      }
    }
  }
  expect(Object.fromEntries(kept)).toMatchObject(Object.fromEntries(acknowledged))
  return { sent: sent.size, acknowledged: acknowledged.size, kept: kept.size }
}
