import { expect, test } from 'vitest'
import { timSort } from '../src/values/timsort.ts'

/** Shuffled, in rising runs, or nearly sorted. */
function itemsOf(length, pattern) {
  let state = length + pattern
  return Array.from({ length }, (_, index) => {
    state = (state * 48271) % 2147483647
    return [state % 1000, (index % 97) * 10 + (state % 3), state % 10 === 0 ? state % length : index][pattern]
  })
}

// The number of comparisons, and a hash of their inputs in order, as Java 17's Arrays.sort makes them.
test.each([
  [5, 0, 8, 831182436],
  [5, 1, 4, 2237185],
  [5, 2, 4, 223696],
  [31, 0, 114, 618560282],
  [31, 1, 30, 358885061],
  [31, 2, 30, 715620200],
  [32, 0, 122, 590078217],
  [32, 1, 31, 511177462],
  [32, 2, 102, 575576470],
  [100, 0, 544, 998492200],
  [100, 1, 123, 518469026],
  [100, 2, 335, 778375449],
  [700, 0, 5737, 326707514],
  [700, 1, 2733, 161823314],
  [700, 2, 2517, 674024517],
  [3000, 0, 30846, 723349502],
  [3000, 1, 17875, 527076755],
  [3000, 2, 13112, 934294152],
])('%i items of pattern %i are compared as in Java', (length, pattern, comparisons, hash) => {
  const seen = { comparisons: 0, hash: 0 }
  const sorted = timSort(itemsOf(length, pattern), (a, b) => {
    seen.comparisons++
    seen.hash = (seen.hash * 31 + a * 7 + b) % 1000000007
    return a - b
  })
  expect(sorted).toEqual(itemsOf(length, pattern).sort((a, b) => a - b))
  expect(seen).toEqual({ comparisons, hash })
})
