import { afterEach, expect, test, vi } from 'vitest'
import { locate, PYTHON } from '../../../scripts/programs.js'
import { lesson } from './helpers.ts'
import { model } from './models.ts'

afterEach(() => vi.unstubAllEnvs())

const MODEL = model(
  `extensions [ py fetch table matrix palette time bitmap csv ]
to-report attempt [ action ]
  let result "done"
  carefully [ run action ] [ set result error-message ]
  report result
end`,
  [],
)

test('extensions load in a room, and reach neither the network nor an interpreter', async () => {
  const { console } = await lesson(MODEL)
  expect(await console.report('matrix:det matrix:from-row-list csv:from-string "2,0\\n0,3"')).toBe('6')
  expect(await console.report('first bitmap:to-base64 bitmap:from-view')).toContain('d')
  expect(await console.report('attempt [ -> show fetch:url "http://127.0.0.1/none" ]')).toMatch(
    /cannot reach the network/,
  )
  expect(await console.report('attempt [ -> py:setup "python3" ]')).toMatch(/BALE_ALLOW_INTERPRETERS/)
})

test.skipIf(!locate(PYTHON))("Python runs where the operator allows it, without the server's secrets", async () => {
  vi.stubEnv('BALE_ALLOW_INTERPRETERS', '1').stubEnv('A_SECRET', 'hidden')
  const { console } = await lesson(MODEL)
  await console.report('attempt [ -> py:setup py:python py:run "import os" ]')
  expect(await console.report(`py:runresult "[6 * 7, 'A_SECRET' in os.environ]"`)).toBe('[42 false]')
})
