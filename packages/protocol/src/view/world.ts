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
  /** These three only in 3D. */
  zcor?: number
  pitch?: number
  roll?: number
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

export interface ViewDepth {
  minPzcor: number
  maxPzcor: number
}

export type ViewVector = Readonly<Record<'x' | 'y' | 'z', number>>

/** The observer of a 3D world. Angles are in degrees, and a positive pitch looks down. */
export interface ViewEye {
  position: ViewVector
  /** What it orbits. */
  pivot: ViewVector
  heading: number
  pitch: number
  roll: number
  /** Goes up when the model puts it somewhere, and not when it only orbits or zooms. */
  placements: number
}

type MarkOf<Name extends string> = Record<Name, number> & { color: ViewColor }

/** The lists only grow; clearing the drawing replaces them. */
export interface ViewableMarks {
  segments: readonly MarkOf<'x0' | 'y0' | 'z0' | 'x1' | 'y1' | 'z1' | 'width'>[]
  turtleStamps: readonly (MarkOf<'xcor' | 'ycor' | 'zcor' | 'heading' | 'pitch' | 'roll' | 'size'> & {
    shape: string
  })[]
  linkStamps: readonly (MarkOf<'x1' | 'y1' | 'z1' | 'x2' | 'y2' | 'z2' | 'lineThickness' | 'destSize'> & {
    directedLink: boolean
  })[]
}

export interface ViewableSpace {
  eye: ViewEye
  drawing: { marks: ViewableMarks }
  shapeFiles: ReadonlyMap<string, { text: string; problem: string }>
}

/** A patch variable, indexed in rows from the top, left to right. In 3D the layers follow, from the highest down. */
interface PatchVariable {
  get(patchIndex: number): unknown
}

/** What the encoder reads of the engine's world. */
export interface ViewableWorld {
  topology: ViewTopology & Partial<ViewDepth>
  /** Only in 3D. */
  space?: ViewableSpace | null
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
