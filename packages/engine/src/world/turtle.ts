import { Type, type TypeSet } from '@bale/lang'
import type { Color } from '../host.ts'
import { headingCosine, headingSine } from '../math/angles.ts'
import type { Value } from '../values/value.ts'
import { TURTLE, type VariableField } from './agent.ts'
import type { Breed } from './breed.ts'
import type { Link } from './link.ts'
import type { Patch } from './patch.ts'

export const WHITE = 9.9
const NOT_A_NUMBER: Color = []

/** Shared by every turtle that has never had a link, and never changed. */
export const NO_LINKS: Link[] = []

/** Moving, turning and dying go through `motion.ts` and the world, which keep patches, pens and ties in step. */
export class Turtle {
  [variable: VariableField]: Value

  dead = false
  xcor = 0
  ycor = 0
  /** In [0, 360). Set it with `point`. */
  heading = 0
  /** NaN until it is needed, since many turns are followed by another. */
  private cachedSine = NaN
  private cachedCosine = NaN
  patchIndex = 0
  /** When it came to its patch, for as long as the world keeps no `Occupancy`. */
  arrival = 0
  previousHere: Turtle | null = null
  nextHere: Turtle | null = null
  penMode = 'up'
  color: Color = 0
  shape: string
  size = 1
  hidden = false
  label: Value = ''
  /** A field that has only ever held numbers gets a box for each turtle. This one does not, and shares its 9.9. */
  labelColor: Color = NOT_A_NUMBER
  penSize = 1
  lineThickness = 0
  /** All breeds and both directions, in order of creation. */
  links = NO_LINKS
  mark = 0

  constructor(
    readonly who: number,
    public breed: Breed<Turtle>,
  ) {
    this.shape = breed.defaultShape
    this.labelColor = WHITE
  }

  get kind(): typeof TURTLE {
    return TURTLE
  }

  get type(): TypeSet {
    return Type.turtle
  }

  get noun(): string {
    return this.breed.singular
  }

  get name(): string {
    return `${this.noun} ${this.who}`
  }

  get sine(): number {
    if (Number.isNaN(this.cachedSine)) this.cacheDirection()
    return this.cachedSine
  }

  get cosine(): number {
    if (Number.isNaN(this.cachedSine)) this.cacheDirection()
    return this.cachedCosine
  }

  point(heading: number): void {
    this.heading = heading
    this.cachedSine = NaN
  }

  startOn(patch: Patch): void {
    this.xcor = patch.pxcor
    this.ycor = patch.pycor
  }

  /** Takes a parent's variables, but not its place among the patch's turtles. Subclasses add the declared ones. */
  inherit(parent: Turtle): void {
    this.xcor = parent.xcor
    this.ycor = parent.ycor
    this.heading = parent.heading
    this.color = parent.color
    this.shape = parent.shape
    this.size = parent.size
    this.hidden = parent.hidden
    this.label = parent.label
    this.labelColor = parent.labelColor
    this.penMode = parent.penMode
    this.penSize = parent.penSize
    this.lineThickness = parent.lineThickness
  }

  private cacheDirection(): void {
    this.cachedSine = headingSine(this.heading)
    this.cachedCosine = headingCosine(this.heading)
  }
}
