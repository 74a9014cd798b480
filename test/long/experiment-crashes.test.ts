import { randomInt } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { Queues } from '../../apps/server/src/queue/queues.ts'
import { BACK_ENDS, expectNoHarm, hasRedis, startRedis, startSite } from '../../apps/server/test/experiments/crashes.ts'

const KILLS = 10

for (const { name, usesRedis, isHere } of BACK_ENDS) {
  test.skipIf(!isHere)(`on ${name}, 1,000 runs under random kills give the rows of an undisturbed pass`, async () => {
    const site = await startSite({ usesRedis, workerCount: 2 })
    const services = [site.server, ...site.workers, site.redis].filter(Boolean)
    const victims = Array.from({ length: KILLS }, (_, at) => services[at] ?? services[randomInt(services.length)])
    await expectNoHarm(site, { runCount: 1000, runSeconds: 0.1, victims, mostPauseMs: 1000 })
  })
}

test.skipIf(!hasRedis)('a queue on Redis outlives a process that stands still as it opens', async () => {
  const queues = await Queues.open('postgres://localhost/unused', (await startRedis()).url, console.error)
  onTestFinished(() => queues.close())
  const counted = queues.queue('any').getWaitingCount()
  await new Promise(setImmediate)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6000)
  expect(await counted).toBe(0)
})
