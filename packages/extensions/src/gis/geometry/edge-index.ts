// JSTS has prepared geometries for this job, but they throw when they are made.
import type { Envelope } from './envelope.ts'
import { turn, type Point } from './jsts.ts'
import { searcher } from './searcher.ts'
import type { Shape } from './shape.ts'

/** A point counts as an edge without length. */
interface Edge extends Envelope {
  from: Point
  to: Point
}

export type Side = 'inside' | 'boundary' | 'outside'

/** A shape made ready for many tests, each of which looks only at the edges nearby. */
export class EdgeIndex {
  private readonly edgesNear: (envelope: Envelope) => Edge[]

  constructor(private readonly shape: Shape) {
    this.edgesNear = searcher(edgesOf(shape), (edge) => edge)
  }

  /** For polygons. It counts the edges that a ray to the right crosses. */
  sideOf(x: number, y: number): Side {
    const point = { x, y }
    let isInside = false
    for (const { from, to, minX, maxY } of this.edgesNear({ minX: x, maxX: Infinity, minY: y, maxY: y })) {
      const direction = turn(from, to, point)
      if (direction === 0 && minX <= x) return 'boundary'
      // An edge owns its lower end only, so that a ray through a vertex counts once.
      if (y < maxY && direction === Math.sign(to.y - from.y)) isInside = !isInside
    }
    return isInside ? 'inside' : 'outside'
  }

  /** Unless their edges meet, a part of one must lie wholly in the other. */
  intersects(other: Shape): boolean {
    if (this.holdsPartOf(other)) return true
    const edges = this.edgesNear(other.envelope)
    if (edges.length === 0) return false
    if (edgesOf(other).some((edge) => this.edgesNear(edge).some((own) => meet(own, edge)))) return true
    if (other.type !== 'POLYGON') return false
    const inner = new EdgeIndex(other)
    return edges.some(({ from }) => inner.sideOf(from.x, from.y) !== 'outside')
  }

  private holdsPartOf(other: Shape): boolean {
    return this.shape.type === 'POLYGON' && other.parts.some(([[x, y]]) => this.sideOf(x, y) !== 'outside')
  }
}

const indexes = new WeakMap<Shape, EdgeIndex>()

/** The shape with more vertices is indexed, and keeps its index for the next time. */
export function shapesIntersect(a: Shape, b: Shape): boolean {
  const [large, small] = a.vertexCount >= b.vertexCount ? [a, b] : [b, a]
  if (!indexes.has(large)) indexes.set(large, new EdgeIndex(large))
  return indexes.get(large)!.intersects(small)
}

function edgesOf(shape: Shape): Edge[] {
  const edges: Edge[] = []
  for (const path of shape.paths) {
    let from = { x: path[0], y: path[1] }
    for (let at = path.length === 2 ? 0 : 2; at < path.length; at += 2) {
      const to = { x: path[at], y: path[at + 1] }
      edges.push({
        from,
        to,
        minX: Math.min(from.x, to.x),
        maxX: Math.max(from.x, to.x),
        minY: Math.min(from.y, to.y),
        maxY: Math.max(from.y, to.y),
      })
      from = to
    }
  }
  return edges
}

/** For edges whose envelopes meet: neither may lie wholly to one side of the other. */
function meet(a: Edge, b: Edge): boolean {
  return (
    turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) <= 0 &&
    turn(b.from, b.to, a.from) * turn(b.from, b.to, a.to) <= 0
  )
}
