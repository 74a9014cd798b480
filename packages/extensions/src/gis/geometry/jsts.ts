// The bridge to JSTS, the port of the library that NetLogo's geometry rests on. Its own typings are all `any`.
import Centroid from 'jsts/org/locationtech/jts/algorithm/Centroid.js'
import Orientation from 'jsts/org/locationtech/jts/algorithm/Orientation.js'
import Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js'
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js'
import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js'
import UnionOp from 'jsts/org/locationtech/jts/operation/union/UnionOp.js'
import type { Poll } from '../../common/poll.ts'
import type { Position } from './envelope.ts'
import { positionsOf, type Path, type Shape } from './shape.ts'

export interface Geometry {
  getNumPoints(): number
}

export interface Point {
  x: number
  y: number
}

const factory = new GeometryFactory()
const geometries = new WeakMap<Shape, Geometry>()

export function geometryOf(shape: Shape): Geometry {
  if (!geometries.has(shape)) geometries.set(shape, convert(shape))
  return geometries.get(shape)!
}

function convert({ type, parts }: Shape): Geometry {
  const coordinates = (path: Path): Coordinate[] => positionsOf(path).map(([x, y]) => new Coordinate(x, y))
  const pieces = parts.map((part): Geometry => {
    if (type === 'POINT') return factory.createPoint(coordinates(part[0])[0])
    if (type === 'LINE') return factory.createLineString(coordinates(part[0]))
    const [outer, ...holes] = part.map((ring): Geometry => factory.createLinearRing(coordinates(ring)))
    return factory.createPolygon(outer, holes)
  })
  if (pieces.length === 1) return pieces[0]
  if (type === 'POINT') return factory.createMultiPoint(pieces)
  return type === 'LINE' ? factory.createMultiLineString(pieces) : factory.createMultiPolygon(pieces)
}

/** Merges neighbours in pairs, so it is quickest on shapes that are in order of place. */
export function unionOfShapes(shapes: readonly Shape[], poll: Poll): Geometry {
  if (shapes.length === 0) return factory.createPoint()
  if (shapes.length === 1) return geometryOf(shapes[0])
  const middle = shapes.length >> 1
  const [first, second] = [shapes.slice(0, middle), shapes.slice(middle)].map((half) => unionOfShapes(half, poll))
  poll(100 * (first.getNumPoints() + second.getNumPoints()))
  return UnionOp.union(first, second)
}

/** The nine characters of the DE-9IM matrix, each `F`, `0`, `1` or `2`. */
export function relate(a: Geometry, b: Geometry): string {
  return String(RelateOp.relate(a, b))
}

export function covers(a: Geometry, b: Geometry): boolean {
  return RelateOp.covers(a, b)
}

/** Null for a shape with no parts. */
export function centroidOf(shape: Shape): Position | null {
  const centroid: { x: number; y: number } | null = Centroid.getCentroid(geometryOf(shape))
  return centroid && [centroid.x, centroid.y]
}

/** 1 if the point is to the left of the line, -1 if to the right, and 0 if on it; sure even where doubles would round. */
export function turn(from: Point, to: Point, point: Point): number {
  return Orientation.index(from, to, point)
}
