import type { Turtle } from './turtle.ts'

/**
 * Each patch's turtles, in order of arrival. They are chained, so entering and leaving cost the same in any crowd, and
 * the first one's `previousHere` is the last. Searches read these arrays and need not visit the patches.
 */
export class Occupancy {
  readonly first: (Turtle | null)[] = [null]
  readonly counts: Int32Array

  constructor(patchCount: number, turtles: readonly Turtle[]) {
    this.first.length = patchCount
    this.first.fill(null)
    this.counts = new Int32Array(patchCount)
    for (const turtle of turtles.toSorted((a, b) => a.arrival - b.arrival)) this.enter(turtle, turtle.patchIndex)
  }

  clear(): void {
    this.first.fill(null)
    this.counts.fill(0)
  }

  enter(turtle: Turtle, patchIndex: number): void {
    const first = this.first[patchIndex]
    turtle.patchIndex = patchIndex
    turtle.nextHere = null
    this.counts[patchIndex]++
    if (first === null) {
      this.first[patchIndex] = turtle
      turtle.previousHere = turtle
    } else {
      const last = first.previousHere!
      last.nextHere = turtle
      turtle.previousHere = last
      first.previousHere = turtle
    }
  }

  leave(turtle: Turtle): void {
    const { patchIndex, previousHere, nextHere } = turtle
    this.counts[patchIndex]--
    if (previousHere === turtle) {
      this.first[patchIndex] = null
      return
    }
    const first = this.first[patchIndex]!
    if (first === turtle) this.first[patchIndex] = nextHere
    else previousHere!.nextHere = nextHere
    const follower = nextHere ?? first
    follower.previousHere = previousHere
  }
}
