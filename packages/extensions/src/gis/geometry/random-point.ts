import earcut from 'earcut'
import { pickByWeight } from '../../common/pick-by-weight.ts'
import type { Position } from './envelope.ts'
import { signedArea, type Part, type Path, type Shape } from './shape.ts'

interface Triangulation {
  /** Three corners each. */
  triangles: Path[]
  runningAreas: number[]
}

const triangulations = new WeakMap<Shape, Triangulation>()

/** Uniform over the polygons' area, in three draws. Null, with no draws, if they have none. */
export function randomPointInside(shape: Shape, draw: () => number): Position | null {
  if (!triangulations.has(shape)) triangulations.set(shape, triangulate(shape))
  const { triangles, runningAreas } = triangulations.get(shape)!
  if (triangles.length === 0) return null
  const [ax, ay, bx, by, cx, cy] = triangles[pickByWeight(runningAreas, draw())]
  let b = draw()
  let c = draw()
  // A point in the far half of the parallelogram is turned into the triangle.
  if (b + c > 1) [b, c] = [1 - b, 1 - c]
  return [b * (bx - ax) + c * (cx - ax) + ax, b * (by - ay) + c * (cy - ay) + ay]
}

function triangulate(shape: Shape): Triangulation {
  const triangles = shape.parts.flatMap(trianglesOf)
  let total = 0
  return { triangles, runningAreas: triangles.map((triangle) => (total += Math.abs(signedArea(triangle)))) }
}

function trianglesOf(polygon: Part): Path[] {
  const vertices = polygon.flat()
  let count = 0
  const holeStarts = polygon.slice(0, -1).map((ring) => (count += ring.length / 2))
  const corners = earcut(vertices, holeStarts)
  return Array.from({ length: corners.length / 3 }, (_, index) =>
    corners.slice(3 * index, 3 * index + 3).flatMap((corner) => [vertices[2 * corner], vertices[2 * corner + 1]]),
  )
}
