import { Type, type TypeSet } from '@bale/lang'
import { PATCH } from './agent.ts'

/** A patch's variables and turtles are not here but in the world's columns and occupancy, at `patchIndex`. */
export class Patch {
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

  get pzcor(): number {
    return 0
  }

  // With these two, code that turtles and patches share need not ask which it has.
  get xcor(): number {
    return this.pxcor
  }

  get ycor(): number {
    return this.pycor
  }
}
