import { emptyEnvelope, include, type Envelope, type Position } from './envelope.ts'

/** The x and y of each vertex in turn, which takes a fifth of the memory of pairs. A ring ends on its first vertex. */
export type Path = number[]

/** A point or a line, as one path; or a polygon, as its outer ring and then its holes. */
export type Part = Path[]

export type ShapeType = 'POINT' | 'LINE' | 'POLYGON'

const FEWEST_VERTICES: Record<ShapeType, number> = { POINT: 1, LINE: 2, POLYGON: 4 }

/** Any number of points, of lines or of polygons. It never changes. */
export class Shape {
  readonly parts: Part[] = []
  /** Those of all the parts. */
  readonly paths: Path[] = []
  readonly envelope: Envelope
  readonly vertexCount: number

  /** Closes open rings, and leaves out paths too short to be of the type. */
  constructor(
    readonly type: ShapeType,
    parts: readonly Part[],
  ) {
    const isWhole = (path: Path): boolean => path.length >= 2 * FEWEST_VERTICES[type]
    for (const given of parts) {
      const part = type === 'POLYGON' ? given.map(closed) : given
      if (part.length > 0 && isWhole(part[0])) this.parts.push(part.every(isWhole) ? part : part.filter(isWhole))
    }
    for (const part of this.parts) for (const path of part) this.paths.push(path)
    this.envelope = envelopeOfPaths(this.paths)
    this.vertexCount = this.paths.reduce((count, path) => count + path.length / 2, 0)
  }
}

export function rectangle({ minX, maxX, minY, maxY }: Envelope): Shape {
  return new Shape('POLYGON', [[[minX, minY, minX, maxY, maxX, maxY, maxX, minY, minX, minY]]])
}

export function envelopeOfPaths(paths: readonly Path[]): Envelope {
  const envelope = emptyEnvelope()
  for (const path of paths) for (let at = 0; at < path.length; at += 2) include(envelope, path[at], path[at + 1])
  return envelope
}

export function positionsOf(path: Path): Position[] {
  return Array.from({ length: path.length / 2 }, (_, index) => [path[2 * index], path[2 * index + 1]])
}

/** Leaves out the vertices that map to null. */
export function mapShape(shape: Shape, map: (x: number, y: number) => Position | null): Shape {
  const parts = shape.parts.map((part) => part.map((path) => mapPath(path, map)))
  return new Shape(shape.type, parts)
}

function mapPath(path: Path, map: (x: number, y: number) => Position | null): Path {
  const mapped: Path = []
  for (let at = 0; at < path.length; at += 2) {
    const position = map(path[at], path[at + 1])
    if (position) mapped.push(position[0], position[1])
  }
  return mapped
}

/** Positive if the ring runs anticlockwise. */
export function signedArea(ring: Path): number {
  const [originX, originY] = ring
  let sum = 0
  // Measured from a vertex, so that large coordinates lose no digits.
  for (let at = 2; at + 2 < ring.length; at += 2) {
    sum += (ring[at] - originX) * (ring[at + 3] - originY) - (ring[at + 2] - originX) * (ring[at + 1] - originY)
  }
  return sum / 2
}

export function polygonArea([outer, ...holes]: Part): number {
  return holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(outer)))
}

/** The polygon with its outer ring running one way and its holes the other, as file formats demand. */
export function wound(polygon: Part, outer: 'clockwise' | 'anticlockwise'): Part {
  return polygon.map((ring, index) => {
    const wantsClockwise = (outer === 'clockwise') === (index === 0)
    const isClockwise = signedArea(ring) < 0
    return isClockwise === wantsClockwise ? ring : positionsOf(ring).reverse().flat()
  })
}

export function closed(ring: Path): Path {
  const isClosed = ring[0] === ring.at(-2) && ring[1] === ring.at(-1)
  return isClosed ? ring : [...ring, ring[0], ring[1]]
}
