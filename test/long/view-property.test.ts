import { test } from 'vitest'
import { expectScreensFollowTheEngine } from '../../packages/sandbox/test/support/view-property.ts'

test('students’ screens equal the engine’s view in 500 random lessons', () => {
  expectScreensFollowTheEngine({ seed: 2, numRuns: 500 })
})
