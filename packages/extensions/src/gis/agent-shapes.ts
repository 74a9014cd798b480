import { isAgent, isAgentSet, isList, LINK, PATCH, type Agent, type Value } from '@bale/engine/extension'
import type { Envelope } from './geometry/envelope.ts'
import { Region } from './geometry/region.ts'
import { rectangle, Shape } from './geometry/shape.ts'
import type { Transformation } from './geometry/transformation.ts'
import { transformationOf, type GisContext } from './state.ts'
import { refuse, VectorDataset, VectorFeature, Vertex } from './values.ts'

/** In GIS space: a turtle is a point, a link a line, and a patch a rectangle. */
export function shapeOfAgent(agent: Agent, transformation: Transformation): Shape {
  if (agent.kind === PATCH) return rectangle(envelopeOfAgent(agent, transformation))
  const ends = agent.kind === LINK ? [agent.end1, agent.end2] : [agent]
  const path = ends.flatMap(({ xcor, ycor }) => [transformation.gisX(xcor), transformation.gisY(ycor)])
  return new Shape(agent.kind === LINK ? 'LINE' : 'POINT', [[path]])
}

export function envelopeOfAgent(agent: Agent, transformation: Transformation): Envelope {
  if (agent.kind === LINK) return shapeOfAgent(agent, transformation).envelope
  const x = agent.kind === PATCH ? agent.pxcor : agent.xcor
  const y = agent.kind === PATCH ? agent.pycor : agent.ycor
  const reach = agent.kind === PATCH ? 0.5 : 0
  return transformation.gisEnvelope({ minX: x - reach, maxX: x + reach, minY: y - reach, maxY: y + reach })
}

/** The space that a dataset, a feature, a vertex, an agent, an agentset or a list of those takes up. */
export function regionOf(context: GisContext, value: Value): Region {
  return value instanceof VectorDataset ? value.region : new Region(shapesOf(context, value))
}

function shapesOf(context: GisContext, value: Value): readonly Shape[] {
  context.poll(20)
  if (value instanceof VectorFeature) return [value.shape]
  if (value instanceof VectorDataset) return value.region.shapes
  if (value instanceof Vertex) return [new Shape('POINT', [[[value.x, value.y]]])]
  if (isList(value)) return value.flatMap((item) => shapesOf(context, item))
  if (isAgentSet(value)) return shapesOf(context, value.members())
  if (isAgent(value) && !value.dead) return [shapeOfAgent(value, transformationOf(context))]
  return refuse(value, 'a VectorDataset, a VectorFeature, an agent, an agentset or a list of those')
}
