import type { Poll } from '../../common/poll.ts'
import { shapesIntersect } from './edge-index.ts'
import { encloses, isEmpty, overlaps, unionOf, type Envelope } from './envelope.ts'
import { covers, geometryOf, relate, unionOfShapes, type Geometry } from './jsts.ts'
import { searcher } from './searcher.ts'
import type { Shape, ShapeType } from './shape.ts'

/** What testing a pair of shapes costs, in steps of a plain loop. */
const STEPS_PER_TEST = 200

/** All the points of some shapes. Its index and its union are made when first needed, and kept. */
export class Region {
  readonly shapes: readonly Shape[]
  readonly envelope: Envelope
  private search: ((near: Envelope) => Shape[]) | undefined
  private merged: Geometry | undefined

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes.filter((shape) => !isEmpty(shape.envelope))
    this.envelope = unionOf(this.shapes.map((shape) => shape.envelope))
  }

  intersectsShape(shape: Shape, poll: Poll): boolean {
    poll(1)
    return this.near(shape.envelope).some((own) => {
      poll(STEPS_PER_TEST)
      return shapesIntersect(own, shape)
    })
  }

  intersects(other: Region, poll: Poll): boolean {
    if (!overlaps(this.envelope, other.envelope)) return false
    const [many, few] = this.shapes.length >= other.shapes.length ? [this, other] : [other, this]
    return few.shapes.some((shape) => many.intersectsShape(shape, poll))
  }

  /** Whether every point of the other region is in this one, boundaries included. */
  covers(other: Region, poll: Poll): boolean {
    if (other.shapes.length === 0 || !encloses(this.envelope, other.envelope)) return false
    return other.shapes.every((shape) => this.coversShape(shape, poll))
  }

  /** The DE-9IM matrix. Each region must hold shapes of one type. */
  relationTo(other: Region, poll: Poll): string {
    return relate(this.union(poll), other.union(poll))
  }

  get isOfOneType(): boolean {
    return this.shapes.every((shape) => shape.type === this.shapes[0].type)
  }

  /** A quick test that rules out most of what does not intersect it. */
  isNear(envelope: Envelope): boolean {
    return overlaps(this.envelope, envelope) && this.near(envelope).length > 0
  }

  /** The shapes whose envelopes meet this one. */
  private near(envelope: Envelope): Shape[] {
    if (!overlaps(this.envelope, envelope)) return []
    this.search ??= searcher(this.shapes, (shape) => shape.envelope)
    return this.search(envelope)
  }

  /** Only the shapes that touch it are merged, and only if none of them covers it alone. */
  private coversShape(shape: Shape, poll: Poll): boolean {
    if (shape.type === 'POINT' && shape.parts.length === 1) return this.intersectsShape(shape, poll)
    const touching = this.near(shape.envelope).filter((own) => shapesIntersect(own, shape))
    const geometry = geometryOf(shape)
    const coveredBy = (shapes: Shape[]): boolean => {
      poll(STEPS_PER_TEST * shape.vertexCount)
      return shapes.length > 0 && covers(unionOfShapes(shapes, poll), geometry)
    }
    if (touching.some((own) => coveredBy([own]))) return true
    const ofType = (type: ShapeType): Shape[] => touching.filter((own) => own.type === type)
    return touching.length > 1 && (['POLYGON', 'LINE', 'POINT'] as const).some((type) => coveredBy(ofType(type)))
  }

  /** The index gives the shapes in order of place. */
  private union(poll: Poll): Geometry {
    return (this.merged ??= unionOfShapes(this.near(this.envelope), poll))
  }
}
