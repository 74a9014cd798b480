import { expect, test } from 'vitest'
import { activityPaths, hasLibrary, LIBRARY, nameOf, playActivity, SCRIPTS } from './activities/library.ts'
import { server } from './helpers.ts'

/** View clicks and dialogs, narrowcast plots, and overrides. The long suite plays them all. */
const SAMPLE = ['Memory', 'Oil Cartel', 'Sampler']

test.skipIf(!hasLibrary)('every library activity has a script, and a sample of them play', async () => {
  const paths = activityPaths()
  expect(paths.map(nameOf).sort()).toEqual(Object.keys(SCRIPTS).sort())
  const { url } = await server({ library: LIBRARY })
  await Promise.all(paths.filter((path) => SAMPLE.includes(nameOf(path))).map((path) => playActivity(url, path)))
})
