import { test } from 'vitest'
import { expectScreensFollowTheEngine } from '../../packages/sandbox/test/support/view-property.ts'

test('students’ screens equal the engine’s view in a thousand random lessons', () => {
  expectScreensFollowTheEngine({ seed: 2, numRuns: 1000 })
})
