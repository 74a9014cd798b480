import { fail, reporter, type ExtensionPrimitives, type Value } from '@bale/engine/extension'
import { centroidOf } from '../geometry/jsts.ts'
import type { Position } from '../geometry/envelope.ts'
import { randomPointInside } from '../geometry/random-point.ts'
import { positionsOf } from '../geometry/shape.ts'
import { locationOf, type GisContext, type GisState } from '../state.ts'
import { asDataset, asFeature, refuse, Vertex, type VectorFeature } from '../values.ts'

const LOOKS = { inputs: 'any', effect: 'reads' } as const

export function randomPointIn({ random }: GisContext, { shape }: VectorFeature): Position {
  if (shape.type !== 'POLYGON') fail(`Expected a polygon, but the feature is a ${shape.type.toLowerCase()}.`)
  return randomPointInside(shape, () => random.nextDouble()) ?? fail('The polygon has no area.')
}

export const featurePrimitives: ExtensionPrimitives<GisState> = {
  'shape-type-of': reporter(
    { ...LOOKS, returns: 'string', about: 'Whether a dataset holds "POINT", "LINE" or "POLYGON" features.' },
    (_, dataset: Value) => asDataset(dataset).shapeType,
  ),
  'feature-list-of': reporter(
    { ...LOOKS, returns: 'list', about: "A dataset's features, in the order of its file." },
    (_, dataset: Value) => asDataset(dataset).features,
  ),
  'vertex-lists-of': reporter(
    { ...LOOKS, returns: 'list', about: 'A list of vertices for each point, line or ring of a feature.' },
    (_, feature: Value) =>
      asFeature(feature).shape.paths.map((path) => positionsOf(path).map(([x, y]) => new Vertex(x, y))),
  ),
  'centroid-of': reporter(
    { ...LOOKS, returns: 'any', about: "The vertex at a feature's centre of gravity." },
    (_, feature: Value) => {
      const [x, y] = centroidOf(asFeature(feature).shape) ?? fail('The feature has no shape, and so no centroid.')
      return new Vertex(x, y)
    },
  ),
  'random-point-inside': reporter(
    { inputs: 'any', returns: 'any', about: 'A vertex anywhere in a polygon, at random.' },
    (context, feature: Value) => new Vertex(...randomPointIn(context, asFeature(feature))),
  ),
  'location-of': reporter(
    { inputs: 'any', returns: 'list', about: 'The xcor and ycor of a vertex; an empty list outside the world.' },
    (context, vertex: Value) =>
      vertex instanceof Vertex ? (locationOf(context, vertex.x, vertex.y) ?? []) : refuse(vertex, 'a Vertex'),
  ),
}
