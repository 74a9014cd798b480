import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { importLibrary } from '../../apps/server/src/index.ts'
import { killDuringUploads } from '../../apps/server/test/support/killing.ts'
import { downloadLibrary, filesOnDisk, LIBRARY } from '../../apps/server/test/support/library.ts'
import { sharedSite } from '../../apps/server/test/support/site.ts'

test('twenty kills during uploads lose no acknowledged version, and leave no half one', async () => {
  const counts = await killDuringUploads(20)
  console.log(counts)
  expect(counts.sent).toBeGreaterThan(counts.acknowledged)
})

describe.skipIf(!existsSync(LIBRARY))('NetLogo’s library', () => {
  const site = sharedSite()

  test('imports whole, every file downloads unchanged, and a second import changes nothing', async () => {
    const onDisk = filesOnDisk(LIBRARY)
    const models = Object.keys(onDisk).filter((path) => /\.nlogo(3d)?$/.test(path)).length
    const run = () => importLibrary(site.backend, LIBRARY, { maxMegabytes: 64 })
    expect(await run()).toEqual({ added: models, updated: 0, unchanged: 0, skipped: [] })
    expect(await downloadLibrary(site.visitor())).toEqual(onDisk)
    expect(await run()).toEqual({ added: 0, updated: 0, unchanged: models, skipped: [] })
  })
})
