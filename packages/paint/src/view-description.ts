import type { Color } from './color.ts'
import type { ShapeMark } from './drawing.ts'
import type { Point } from './geometry.ts'

export interface Label {
  text: string
  color: Color
}

/** A visible turtle or link: what it would stamp, and its label. A projection has lines and polygons too. */
export interface Figure {
  mark: ShapeMark
  label: Label | null
}

export interface Spotlight extends Point {
  diameter: number
  /** True for `watch`, which dims the rest. False for `follow` and `ride`, which centre the view here. */
  watching: boolean
}

/** All that the view shows apart from the drawing, in world coordinates. It survives JSON, so it can cross a pipe. */
export interface ViewDescription {
  fontSize: number
  /** 0xRRGGBB for each patch, row by row from the top. */
  patchColors: number[]
  patchLabels: (Label & Point)[]
  /** From bottom to top. */
  figures: Figure[]
  spotlight: Spotlight | null
  /** For a 3D world in perspective, whose picture has a scale of its own and does not wrap. */
  projection?: { patchSize: number }
}
