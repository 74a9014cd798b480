import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readModel, writeModel } from '@bale/model'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  expectUnchangedByRoundTrip,
  hasLibrary,
  LIBRARY,
  libraryModels,
  SHARED,
} from '../../packages/model/test/library.ts'

const CONFORMANCE = join(SHARED, 'conformance')
const BALE = join(import.meta.dirname, '../../bin/bale.js')
const RUN_SECONDS = 120

describe.skipIf(!hasLibrary)('the library is unchanged by .nlogox and .nlogo', () => {
  test.each(libraryModels())('%s', expectUnchangedByRoundTrip)
})

describe.skipIf(!hasLibrary)("a model that ends in NetLogo's world still does after .nlogox and back", () => {
  const recorded = hasLibrary ? JSON.parse(readFileSync(join(CONFORMANCE, 'expected/models.json'), 'utf8')) : []
  const expected = recorded.filter(({ suite }) => suite === 'models')
  let folder, control, world

  beforeAll(async () => {
    const { Control } = await import(join(CONFORMANCE, 'control.mjs'))
    const { scratchCopy } = await import(join(CONFORMANCE, 'workdir.mjs'))
    world = await import(join(CONFORMANCE, 'world.mjs'))
    folder = scratchCopy(LIBRARY)
    control = new Control({ command: [process.execPath, BALE, 'control'], cwd: folder, timeoutSeconds: RUN_SECONDS })
    // Were `bale control` broken, every model would be skipped below.
    await control.open({ path: expected[0].path })
  })
  afterAll(() => control?.close())

  /** The world's checksum, or the error that the run ended in. */
  async function outcome(path, commands) {
    try {
      await control.open({ path })
      await control.run(commands)
      return world.checksum(world.comparable(await control.exportWorld()))
    } catch (error) {
      return error
    }
  }

  test.for(expected)('$name', { timeout: 6 * RUN_SECONDS * 1000 }, async ({ path, commands, checksum }, { skip }) => {
    const asNlogox = writeModel(readModel(readFileSync(join(LIBRARY, path))), 'nlogox')
    const copy = `${path}.back.nlogo`
    writeFileSync(join(folder, copy), writeModel(readModel(asNlogox), 'nlogo'))
    const result = await outcome(copy, commands)
    if (result !== checksum && (await outcome(path, commands)) !== checksum) skip('It differs before conversion too.')
    expect(result).toBe(checksum)
  })
})
