import type { Poll } from '../../common/poll.ts'
import { EdgeIndex } from './edge-index.ts'
import { encloses, type Envelope } from './envelope.ts'
import { envelopeOfPaths, Shape, signedArea, type Part, type Path } from './shape.ts'

class Ring {
  readonly area: number
  readonly envelope: Envelope
  /** Itself, and the holes found so far. */
  readonly polygon: Part
  private index: EdgeIndex | undefined

  constructor(readonly path: Path) {
    this.area = signedArea(path)
    this.envelope = envelopeOfPaths([path])
    this.polygon = [path]
  }

  /** By the first vertex that is not on this ring, since a hole may touch its polygon's edge. */
  surrounds({ path, envelope }: Ring): boolean {
    if (!encloses(this.envelope, envelope)) return false
    this.index ??= new EdgeIndex(new Shape('POLYGON', [[this.path]]))
    for (let at = 0; at < path.length; at += 2) {
      const side = this.index.sideOf(path[at], path[at + 1])
      if (side !== 'boundary') return side === 'inside'
    }
    return true
  }
}

/** Outer rings run clockwise. Each other ring is a hole in the smallest that holds it, or else outer after all. */
export function polygonsOf(paths: Path[], poll: Poll): Part[] {
  if (paths.length === 1) return [paths]
  const rings = paths.map((path) => new Ring(path))
  const outers = rings.filter((ring) => ring.area < 0).sort((a, b) => b.area - a.area)
  const polygons: Part[] = []
  for (const ring of rings) {
    const holder = ring.area > 0 && outers.find((outer) => outer.surrounds(ring))
    if (holder) holder.polygon.push(ring.path)
    else polygons.push(ring.polygon)
    poll(outers.length)
  }
  return polygons
}
