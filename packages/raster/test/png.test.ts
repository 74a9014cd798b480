import { expect, test } from 'vitest'
import { encodePng } from '../src/index.ts'
import { digest, noise } from './samples.ts'

// The larger two need several chunks.
test.each([
  [1, 1, '4560969b7fcf'],
  [37, 11, 'b2c5f246e7c5'],
  [150, 140, 'a54c6a7f651f'],
  [300, 301, 'dda3c63dfb1d'],
])("%d by %d pixels give the bytes of Java 17's ImageIO", (width, height, expected) => {
  expect(digest(encodePng(noise(width, height)))).toBe(expected)
})
