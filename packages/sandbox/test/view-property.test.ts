import { test } from 'vitest'
import { expectScreensFollowTheEngine } from './support/view-property.ts'

test('a snapshot plus any run of diffs equals the engine’s view, through deaths, reused who numbers, resizes and overrides', () => {
  expectScreensFollowTheEngine({ seed: 1, numRuns: 15 })
})
