import { spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { productPath } from '@bale/sandbox'
import { expect, onTestFinished } from 'vitest'
import { locate, REDIS } from '../../../../scripts/programs.js'
import { freePort } from '../../src/free-port.ts'
import { database } from '../helpers.ts'
import { signUp } from '../support/client.ts'
import { atLeast, queue, stepped, WALKING, walkModel } from './support.ts'

export const hasRedis = locate(REDIS) !== undefined

export const BACK_ENDS = [
  { name: 'Postgres', usesRedis: false, isHere: true },
  { name: 'Redis', usesRedis: true, isHere: hasRedis },
]

/** A program that can be killed and started again. */
class Service {
  child = null

  constructor(
    public command,
    public isReady,
    public env = {},
  ) {
    onTestFinished(() => this.kill())
  }

  async start() {
    const [program, ...args] = this.command
    const env = { ...process.env, ...this.env }
    this.child = spawn(program, args, { env, cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] })
    this.exited = once(this.child, 'exit')
    for await (const line of createInterface(this.child.stdout)) {
      if (this.isReady.test(line)) return this.child.stdout.resume()
    }
    throw new Error(`${this.command.join(' ')} ended before it was ready.`)
  }

  async kill() {
    this.child?.kill('SIGKILL')
    await this.exited
  }
}

/** It keeps nothing when it is killed. */
export async function startRedis() {
  const port = await freePort('127.0.0.1')
  const redis = new Service(
    [locate(REDIS), '--port', `${port}`, '--bind', '127.0.0.1', '--save', ''],
    /Ready to accept/,
  )
  await redis.start()
  return Object.assign(redis, { url: `redis://127.0.0.1:${port}` })
}

/** A server with one worker of its own, and others apart. */
export async function startSite({ usesRedis, workerCount }) {
  const redis = usesRedis ? await startRedis() : null
  const env = { DATABASE_URL: await database(), REDIS_URL: redis?.url ?? '' }
  const port = await freePort('127.0.0.1')
  const flags = ['--workers', '1', '--nice', '0', '--recovery-seconds', '2']
  const bale = (...args) =>
    new Service([process.execPath, productPath('bin/bale.js'), ...args, ...flags], /^Ready/, env)
  const server = bale('serve', '--listen', '127.0.0.1', '--port', `${port}`)
  const workers = Array.from({ length: workerCount }, () => bale('worker'))
  await Promise.all([server, ...workers].map((service) => service.start()))
  const client = await signUp(`http://127.0.0.1:${port}`)
  return { server, workers, redis, client, modelId: await client.upload(walkModel()) }
}

/**
 * Runs an experiment in peace, then again as often as it takes to kill each victim while runs are left, and expects the
 * same rows every time. Post-run commands slow the disturbed runs down, so that one pass has time for several kills.
 */
export async function expectNoHarm({ client, modelId }, { runCount, runSeconds, victims, mostPauseMs }) {
  const experiment = { ...WALKING, repetitions: 10, constants: [stepped('crowd', 1, 1, runCount / 10)] }
  const rows = await (await (await queue(client, modelId, experiment)).finished()).download('tidy')
  expect(rows.split('\n')).toHaveLength(1 + runCount * 6 + 1)

  const left = [...victims]
  while (left.length > 0) {
    const disturbed = await queue(client, modelId, { ...experiment, postRun: `spin ${runSeconds}` })
    for (let done = 0; left.length > 0;) {
      await disturbed.until({ doneCount: atLeast(done + 1) })
      await sleep(randomInt(mostPauseMs))
      done = (await disturbed.call('experiment')).doneCount
      if (done === runCount) break
      await left[0].kill()
      await left.shift().start()
    }
    await disturbed.until({ status: 'finished', doneCount: runCount, failedCount: 0 }, 600_000)
    expect(await disturbed.download('tidy')).toBe(rows)
  }
}
