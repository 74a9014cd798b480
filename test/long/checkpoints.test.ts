import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { deserialize, serialize } from 'node:v8'
import { openModelFile, restoreState, saveState, Workspace } from '@bale/engine'
import pg from 'pg'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { localHost } from '../../apps/cli/src/local/host.ts'
import { eventually } from '../../apps/server/test/helpers.ts'
import { playing } from '../../apps/server/test/support/class.ts'
import { hasLibrary, LIBRARY, SHARED } from '../../packages/model/test/library.ts'

const CONFORMANCE = join(SHARED, 'conformance')
const STEPS = 'carefully [ repeat 2 [ go ] ] [ ]'

test('a room is written again and again while it runs, and not at all once it rests', async () => {
  const { running, console } = await playing(['Ada'])
  const client = new pg.Client(running.databaseUrl)
  await client.connect()
  onTestFinished(() => client.end())
  const savedAt = async () => (await client.query('select saved_at::text from rooms')).rows[0]?.saved_at

  await console.run('crt 5 [ set user "Ada" ]')
  for (let round = 0; round < 3; round++) {
    const last = await savedAt()
    await eventually(async () => expect(await savedAt()).not.toBe(last))
  }
  await console.act({ type: 'halt' })
  await eventually(async () => {
    const last = await savedAt()
    await sleep(13_000)
    expect(await savedAt()).toBe(last)
  })
})

describe.skipIf(!hasLibrary)('a library model goes on from a checkpoint as it would have', () => {
  const recorded = hasLibrary ? JSON.parse(readFileSync(join(CONFORMANCE, 'expected/models.json'), 'utf8')) : []
  const models = recorded.filter(({ suite, commands }) => suite === 'models' && /\bsetup\b.*\bgo\b/s.test(commands))
  let folder

  beforeAll(async () => {
    const { scratchCopy } = await import(join(CONFORMANCE, 'workdir.mjs'))
    folder = scratchCopy(LIBRARY)
  })

  function open(path) {
    const { model, files } = openModelFile(readFileSync(path), path)
    const host = localHost({ model, folder: dirname(path), bundled: files, print() {} })
    return new Workspace(model, { ...host, now: () => 0, wait() {} }, { seed: 0 })
  }

  /** The drawing is the host's to keep. */
  function worldAfterSteps(workspace) {
    workspace.world.drawing.isMarked = false
    workspace.command(`${STEPS} clear-drawing`)
    return workspace.exportWorld().replace(/^(.*\n){4}/, '')
  }

  test.for(models.map(({ name, path }, index) => ({ name, path, index })))('$index: $name', ({ path }, { skip }) => {
    const file = join(folder, path)
    const straight = open(file)
    try {
      straight.command(`setup ${STEPS}`)
    } catch {
      skip('It needs more than setup to start.')
    }
    const restored = open(file)
    const losses = restoreState(restored, deserialize(serialize(saveState(straight))))
    if (losses.length > 0) skip(`It loses ${losses[0]}.`)
    expect(worldAfterSteps(restored) === worldAfterSteps(straight)).toBe(true)
  })
})
