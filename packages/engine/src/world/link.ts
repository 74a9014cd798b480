import { Type, type TypeSet } from '@bale/lang'
import type { Color } from '../host.ts'
import type { Value } from '../values/value.ts'
import { LINK, type VariableField } from './agent.ts'
import type { Breed } from './breed.ts'
import { WHITE, type Turtle } from './turtle.ts'

const GRAY = 5

export class Link {
  [variable: VariableField]: Value

  dead = false
  color: Color = GRAY
  shape: string
  thickness = 0
  hidden = false
  label: Value = ''
  labelColor: Color = WHITE
  /** Set it with `setTieMode`. */
  tieMode = 'none'
  mark = 0

  /**
   * An undirected link has the lower who number as `end1`, unless an extension made it.
   * `serial` tells it from earlier links with the same ends.
   */
  constructor(
    readonly serial: number,
    readonly end1: Turtle,
    readonly end2: Turtle,
    public breed: Breed<Link>,
  ) {
    this.shape = breed.defaultShape
  }

  get kind(): typeof LINK {
    return LINK
  }

  get type(): TypeSet {
    return Type.link
  }

  get noun(): string {
    return this.breed.singular
  }

  get name(): string {
    return `${this.noun} ${this.end1.who} ${this.end2.who}`
  }

  get directed(): boolean {
    return this.breed.directed === true
  }

  otherEnd(end: Turtle): Turtle {
    return this.end1 === end ? this.end2 : this.end1
  }
}

export function compareLinks(a: Link, b: Link): number {
  return a.end1.who - b.end1.who || a.end2.who - b.end2.who || a.breed.index - b.breed.index
}
