import { Type, type TypeSet } from '@bale/lang'
import { PATCH } from './agent.ts'
import type { Turtle } from './turtle.ts'

/** A patch's variables are not here but in the world's columns, at `patchIndex`. */
export class Patch {
  /** The turtles here are chained in order of arrival, so that entering and leaving cost the same in any crowd. */
  firstHere: Turtle | null = null
  lastHere: Turtle | null = null
  countHere = 0
  mark = 0

  constructor(
    public patchIndex: number,
    readonly pxcor: number,
    readonly pycor: number,
  ) {}

  get kind(): typeof PATCH {
    return PATCH
  }

  get type(): TypeSet {
    return Type.patch
  }

  get dead(): boolean {
    return false
  }

  get noun(): string {
    return 'patch'
  }

  get name(): string {
    return `patch ${this.pxcor} ${this.pycor}`
  }

  // With these three, code that turtles and patches share need not ask which it has.
  get patch(): Patch {
    return this
  }

  get xcor(): number {
    return this.pxcor
  }

  get ycor(): number {
    return this.pycor
  }

  enter(turtle: Turtle): void {
    const last = this.lastHere
    turtle.patch = this
    turtle.patchIndex = this.patchIndex
    turtle.previousHere = last
    turtle.nextHere = null
    if (last === null) this.firstHere = turtle
    else last.nextHere = turtle
    this.lastHere = turtle
    this.countHere++
  }

  leave(turtle: Turtle): void {
    const { previousHere, nextHere } = turtle
    if (previousHere === null) this.firstHere = nextHere
    else previousHere.nextHere = nextHere
    if (nextHere === null) this.lastHere = previousHere
    else nextHere.previousHere = previousHere
    this.countHere--
  }
}
