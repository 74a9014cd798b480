import { raise } from '../errors.ts'
import type { Color } from '../host.ts'
import { Drawing } from '../world/drawing.ts'
import type { Link } from '../world/link.ts'
import type { Topology } from '../world/topology.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import { isSamePoint, pitchOf, shortestOffset } from './geometry.ts'
import { minus, plus, vector, type Vector } from './vectors.ts'

// The fields are named and ordered as the columns of an export.

export interface Segment {
  x0: number
  y0: number
  z0: number
  x1: number
  y1: number
  z1: number
  width: number
  color: Color
}

export type TurtleStamp = Pick<
  SpatialTurtle,
  'shape' | 'xcor' | 'ycor' | 'zcor' | 'size' | 'heading' | 'pitch' | 'roll' | 'color' | 'lineThickness'
>

export interface LinkStamp {
  shape: string
  x1: number
  y1: number
  z1: number
  x2: number
  y2: number
  z2: number
  color: Color
  lineThickness: number
  directedLink: boolean
  destSize: number
  heading: number
  pitch: number
}

/** The lists only grow. Clearing the drawing replaces this whole object, which is how a view can tell. */
export interface SpatialMarks {
  segments: Segment[]
  turtleStamps: TurtleStamp[]
  linkStamps: LinkStamp[]
}

type Axis = keyof Vector

const AXES = ['x', 'y', 'z'] as const
/** The order in which a line is tested against the walls. */
const WALLS = ['y', 'x', 'z'] as const
const JUST_INSIDE = 0.4999999
/** A line that wraps more often than this is cut short. */
const MOST_SEGMENTS = 10_000

const noMarks = (): SpatialMarks => ({ segments: [], turtleStamps: [], linkStamps: [] })

/** A 3D drawing has no pixels, and nothing can be erased from it. */
export class SpatialDrawing extends Drawing {
  marks = noMarks()

  override mark(): void {
    raise("You can't import drawing in 3D.")
  }

  override clear(): void {
    this.marks = noMarks()
  }

  override stampTurtle(turtle: SpatialTurtle, erase: boolean): void {
    if (erase) return
    const { shape, xcor, ycor, zcor, size, heading, pitch, roll, color, lineThickness } = turtle
    this.marks.turtleStamps.push({ shape, xcor, ycor, zcor, size, heading, pitch, roll, color, lineThickness })
  }

  override stampLink(
    topology: Topology,
    { shape, color, thickness, directed, end1, end2 }: Link,
    erase: boolean,
  ): void {
    if (erase) return
    const [from, to] = [positionOf(end1), positionOf(end2)]
    const aroundZ = to.z + (from.z > to.z ? topology.depth : -topology.depth)
    this.marks.linkStamps.push({
      shape,
      x1: from.x,
      y1: from.y,
      z1: from.z,
      x2: imageNear(from.x, to.x, topology.width),
      y2: imageNear(from.y, to.y, topology.height),
      z2: Math.abs(aroundZ - from.z) < Math.abs(to.z - from.z) ? aroundZ : to.z,
      color,
      lineThickness: thickness,
      directedLink: directed,
      destSize: end2.size,
      heading: from.x === to.x && from.y === to.y ? 0 : topology.towards(from.x, from.y, to.x, to.y),
      pitch: isSamePoint(from, to) ? 0 : pitchOf(shortestOffset(topology, from, to)),
    })
  }

  /** Draws the turtle's pen to a point, cut at the walls. Reports false if it is on a wall and heading out. */
  drawPen(topology: Topology, patchSize: number, turtle: SpatialTurtle, target: Vector): boolean {
    const low = vector(topology.left, topology.bottom, topology.minPzcor - 0.5)
    const high = vector(
      topology.maxPxcor + JUST_INSIDE,
      topology.maxPycor + JUST_INSIDE,
      topology.maxPzcor + JUST_INSIDE,
    )
    let start = positionOf(turtle)
    const whole = minus(target, start)
    let rest = whole
    for (let count = 0; count < MOST_SEGMENTS; count++) {
      let end = plus(start, rest)
      for (const axis of WALLS) {
        if (end[axis] < low[axis]) end = cutAt(start, whole, axis, low[axis])
        if (end[axis] > high[axis]) end = cutAt(start, whole, axis, high[axis])
      }
      if (isSamePoint(start, end)) return false
      const { penSize: width, color } = turtle
      this.marks.segments.push({ x0: start.x, y0: start.y, z0: start.z, x1: end.x, y1: end.y, z1: end.z, width, color })
      rest = minus(rest, minus(end, start))
      // What is left of a line is dropped if it is under a pixel.
      if (AXES.every((axis) => Math.abs(rest[axis]) < 1 / patchSize)) break
      start = byAxis((axis) =>
        end[axis] === low[axis] ? high[axis] : end[axis] === high[axis] ? low[axis] : end[axis],
      )
    }
    return true
  }
}

function byAxis(valueOf: (axis: Axis) => number): Vector {
  return vector(valueOf('x'), valueOf('y'), valueOf('z'))
}

function cutAt(start: Vector, direction: Vector, across: Axis, wall: number): Vector {
  return byAxis((axis) =>
    axis === across ? wall : ((wall - start[across]) * direction[axis]) / direction[across] + start[axis],
  )
}

function imageNear(from: number, to: number, span: number): number {
  const gap = Math.abs(from - to)
  const sign = from > to ? 1 : -1
  const around = from + sign * (span - gap)
  return Math.abs(around - from) < gap ? around : from - sign * gap
}
