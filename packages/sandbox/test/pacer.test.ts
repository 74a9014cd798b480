import { expect, test } from 'vitest'
import { Pacer } from '../src/child/pacer.ts'

/** How many events, each of 0.01 ms, fit in ten seconds of a pretended clock. */
function rate(updateMode, speed, hold) {
  const pacer = new Pacer({ updateMode, frameRate: 30 })
  pacer.speed = speed
  let count = 0
  for (let time = 5000; time < 15_000; count++) time += 0.01 + pacer[hold](time)
  return count / 10
}

test('ticks follow the frame rate, and the slider scales it', () => {
  expect(rate('ticks', 0, 'updateHold')).toBeCloseTo(30, 0)
  expect(rate('ticks', -0.5, 'updateHold')).toBeCloseTo(3, 0)
  expect(rate('ticks', 2 / 3, 'updateHold')).toBeCloseTo(3000, -1)
  expect(rate('ticks', 1, 'updateHold')).toBeCloseTo(100_000, -1)
})

test('continuous updates are not held, but a forever button does not spin', () => {
  expect(rate('continuous', 0, 'updateHold')).toBeCloseTo(100_000, -1)
  expect(rate('continuous', 0, 'passHold')).toBeCloseTo(1000, -1)
  expect(rate('continuous', -1, 'passHold')).toBeCloseTo(1, 0)
})
