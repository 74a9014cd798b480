import { test } from 'vitest'
import { expectSameBothWays } from '../../packages/engine/test/support/both-ways.ts'

// A rare seed, such as 3901, makes a program that doubles a list for every patch and never ends. These do not.
const SEEDS = Array.from({ length: 8 }, (_, batch) => 1000 + batch * 125)

test.each(SEEDS)('random programs from seed %i give the same world and errors without the optimizer', (seed) => {
  expectSameBothWays(seed, 125)
})
