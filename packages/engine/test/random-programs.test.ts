import { test } from 'vitest'
import { expectSameBothWays } from './support/both-ways.ts'

test.each([0, 75])('random programs from seed %i give the same world and errors without the optimizer', (seed) => {
  expectSameBothWays(seed, 75)
})
