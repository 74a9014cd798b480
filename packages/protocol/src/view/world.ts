/** A number from 0 to 140, or a list of red, green, blue and perhaps alpha. */
export type ViewColor = number | readonly number[]

export type Perspective = 'observe' | 'ride' | 'follow' | 'watch'

interface ViewableAgent {
  color: ViewColor
  /** Any value; '' for none. */
  label: unknown
  labelColor: ViewColor
  /** `index` is the order of declaration, and -1 for unbreeded agents. */
  breed: { index: number }
  shape: string
  hidden: boolean
}

export interface ViewableTurtle extends ViewableAgent {
  kind: 1
  who: number
  xcor: number
  ycor: number
  heading: number
  size: number
  lineThickness: number
}

export interface ViewablePatch {
  kind: 2
  patchIndex: number
}

export interface ViewableLink extends ViewableAgent {
  kind: 3
  serial: number
  end1: { who: number }
  end2: { who: number }
  directed: boolean
  thickness: number
}

export interface ViewTopology {
  minPxcor: number
  maxPxcor: number
  minPycor: number
  maxPycor: number
  width: number
  height: number
  wrapX: boolean
  wrapY: boolean
}

/** A patch variable, indexed in rows from the top, left to right. */
interface PatchVariable {
  get(patchIndex: number): unknown
}

/** What the encoder reads of the engine's world. */
export interface ViewableWorld {
  topology: ViewTopology
  patchSize: number
  /** -1 before `reset-ticks`. */
  ticks: number
  perspective: Perspective
  subject: ViewableTurtle | ViewablePatch | ViewableLink | null
  /** Sorted by who number. */
  turtles: { members(): readonly ViewableTurtle[] }
  /** Sorted by the who numbers of the ends, then by breed. */
  links: { members(): readonly ViewableLink[] }
  /** `numbers` holds NaN where the colour is a list. */
  pcolor: PatchVariable & { numbers: Float64Array }
  plabel: PatchVariable
  plabelColor: PatchVariable
}
