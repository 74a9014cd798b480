/** Elements lie on a 300 by 300 grid, origin top left, drawn facing up. */
interface Painted {
  /** Signed 32-bit ARGB; the alpha is ignored. */
  color: number
  /** A marked element takes the agent's colour. */
  marked: boolean
}

export type ShapeElement =
  | (Painted & { type: 'polygon'; filled: boolean; points: [x: number, y: number][] })
  | (Painted & { type: 'circle'; filled: boolean; x: number; y: number; diameter: number })
  | (Painted & { type: 'rectangle'; filled: boolean; x1: number; y1: number; x2: number; y2: number })
  | (Painted & { type: 'line'; x1: number; y1: number; x2: number; y2: number })

export interface TurtleShape {
  name: string
  rotatable: boolean
  editableColorIndex: number
  elements: ShapeElement[]
}

export interface LinkLine {
  offset: number
  visible: boolean
  dashes: number[]
}

export interface LinkShape {
  name: string
  curviness: number
  lines: LinkLine[]
  indicator: TurtleShape
}
