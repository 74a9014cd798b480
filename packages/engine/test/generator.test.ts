import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RandomGenerator } from '../src/random/generator.ts'

const SEEDED = { seed: 1, numRuns: 300 }

const wordOf = (random) => BigInt(random.word() >>> 0)

test('the words are those of the reference Mersenne Twister', () => {
  const random = new RandomGenerator(5489)
  const words = Array.from({ length: 10_000 }, () => wordOf(random))
  expect([words[0], words[9999]]).toEqual([3499211612n, 4123659995n])
})

test('nextLong agrees with 64-bit arithmetic at every size', () => {
  const bounds = fc.integer({ min: 0, max: 53 }).chain((bits) => fc.bigInt({ min: 1n, max: 2n ** BigInt(bits) }))
  fc.assert(
    fc.property(fc.integer(), bounds, (seed, bound) => {
      const [random, twin] = [new RandomGenerator(seed), new RandomGenerator(seed)]
      for (let draw = 0; draw < 50; draw++) {
        let bits
        do bits = BigInt.asUintN(64, (wordOf(twin) << 32n) + BigInt.asIntN(32, wordOf(twin))) >> 1n
        while (bits - (bits % bound) + bound - 1n >= 2n ** 63n)
        expect(random.nextLong(Number(bound))).toBe(Number(bits % bound))
      }
    }),
    SEEDED,
  )
})

test.each([0, 1, 2, 623, 625, 300_000])('skipping a shuffle of %i leaves the state that drawing it does', (count) => {
  const [skipped, drawn] = [new RandomGenerator(count), new RandomGenerator(count)]
  skipped.skipShuffle(count)
  for (let bound = count; bound > 1; bound--) drawn.nextInt(bound)
  expect(skipped.toText()).toBe(drawn.toText())
})
