import { test } from 'vitest'
import { BACK_ENDS, expectNoHarm, startSite } from './crashes.ts'

// The full form, with 1,000 runs, is in test/long.
for (const { name, usesRedis, isHere } of BACK_ENDS) {
  test.skipIf(!isHere)(`on ${name}, killing a worker and the server loses no run and repeats none`, async () => {
    const site = await startSite({ usesRedis, workerCount: 1 })
    const victims = [site.workers[0], site.server]
    await expectNoHarm(site, { runCount: 200, runSeconds: 0.02, victims, mostPauseMs: 100 })
  })
}
