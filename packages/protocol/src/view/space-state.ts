import { Table } from './table.ts'
import type { ViewDepth, ViewEye } from './world.ts'

const NOWHERE = { x: 0, y: 0, z: 0 }

/** What is visible only of a 3D world, in the units of `ViewState`. A world of another depth gets a new one. */
export class SpaceState implements ViewDepth {
  /** Replaced, never changed. */
  eye: ViewEye = { position: NOWHERE, pivot: NOWHERE, heading: 0, pitch: 0, roll: 0, placements: 0 }
  /** Only the patches that have a colour or a label, since most of a 3D world is black, and so empty. */
  readonly cells = new Table(['index', 'color', 'labelColor'], ['label'], 1)
  /** Row for row with the turtles. */
  readonly poses = new Table(['who', 'z', 'pitch', 'roll'], [], 1)
  /** Pen lines, whose `width` is in pixels. */
  readonly lines = new Table(['serial', 'x0', 'y0', 'z0', 'x1', 'y1', 'z1', 'width', 'color'], [], 1)
  readonly turtleStamps = new Table(
    ['serial', 'x', 'y', 'z', 'heading', 'pitch', 'roll', 'size', 'color'],
    ['shape'],
    1,
  )
  readonly linkStamps = new Table(
    ['serial', 'x0', 'y0', 'z0', 'x1', 'y1', 'z1', 'thickness', 'color', 'directed', 'end2Size'],
    [],
    1,
  )
  /** What `load-shapes-3d` has read. `problem` is empty unless the file could not be. */
  readonly shapeFiles = new Table([], ['name', 'text', 'problem'], 0)

  constructor(
    readonly minPzcor: number,
    readonly maxPzcor: number,
  ) {}

  get tables(): Table[] {
    return [this.cells, this.poses, this.lines, this.turtleStamps, this.linkStamps, this.shapeFiles]
  }
}

export function sameDepth(a: Partial<ViewDepth> | null, b: Partial<ViewDepth> | null): boolean {
  return a?.minPzcor === b?.minPzcor && a?.maxPzcor === b?.maxPzcor
}
