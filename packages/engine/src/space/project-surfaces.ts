import { type Color, type Figure, readShapeFile, type Surface, toRgba } from '@bale/paint'
import type { TurtleStamp } from './drawing.ts'
import type { Lens } from './lens.ts'
import type { ShapeFile } from './shape-files.ts'
import { cross, dot, frameOf, minus, unit, vector, type Vector } from './vectors.ts'

export type PlacedFigure = Figure & { depth: number }

/** A flat face, darker the more it is turned away. It has none from behind, where its corners run clockwise. */
export function faceOf(lens: Lens, corners: Vector[], color: Color): PlacedFigure | undefined {
  const [first, second, third] = corners
  const facing = dot(cross(minus(second, first), minus(third, first)), unit(minus(lens.position, first)))
  if (facing <= 0) return undefined
  const seen = corners.map((corner) => lens.project(corner))
  if (!seen.every((corner) => corner !== undefined)) return undefined
  const light = 0.5 + facing / 2
  const [red, green, blue, alpha] = toRgba(color)
  const lit = [red * light, green * light, blue * light, alpha]
  const mark = { type: 'polygon', points: seen.flatMap(({ x, y }) => [x, y]), color: lit, erase: false } as const
  // By its far end, so that a large wall stays behind what it holds.
  return { mark, label: null, depth: Math.max(...seen.map(({ depth }) => depth)) }
}

/** The shapes of `load-shapes-3d`, by name. */
export function surfacesOf(files: Iterable<ShapeFile>): Map<string, Surface> {
  return new Map(
    [...files].flatMap(({ text }) => {
      try {
        return [...readShapeFile(text)]
      } catch {
        // The 3D view tells what is wrong with the file. Here its turtles keep their 2D shapes.
        return []
      }
    }),
  )
}

export function* surfaceFaces(
  lens: Lens,
  { positions }: Surface,
  turtle: TurtleStamp,
): Iterable<PlacedFigure | undefined> {
  const { forward, right } = frameOf(turtle)
  const up = cross(right, forward)
  const cornerAt = (at: number): Vector => {
    const along = (axis: keyof Vector): number =>
      turtle.size * (right[axis] * positions[at] + forward[axis] * positions[at + 1] + up[axis] * positions[at + 2])
    return vector(turtle.xcor + along('x'), turtle.ycor + along('y'), turtle.zcor + along('z'))
  }
  for (let at = 0; at < positions.length; at += 9) yield faceOf(lens, [at, at + 3, at + 6].map(cornerAt), turtle.color)
}
