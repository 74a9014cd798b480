import { describe, expect, test } from 'vitest'
import {
  activityPaths,
  hasLibrary,
  LIBRARY,
  nameOf,
  playActivity,
  SCRIPTS,
} from '../../apps/server/test/activities/library.ts'
import { server } from '../../apps/server/test/helpers.ts'

describe.skipIf(!hasLibrary)('the library’s HubNet activities', () => {
  const paths = activityPaths()

  test('each has a script', () => {
    expect(paths.map(nameOf).sort()).toEqual(Object.keys(SCRIPTS).sort())
  })

  for (const path of paths) {
    test(nameOf(path), async () => playActivity((await server({ library: LIBRARY })).url, path))
  }
})
