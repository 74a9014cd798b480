import {
  agentSetOf,
  fail,
  reporter,
  type Agent,
  type AgentSet,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Value,
} from '@bale/engine/extension'
import { pollOf, type Poll } from '../../common/poll.ts'
import { envelopeOfAgent, regionOf, shapeOfAgent } from '../agent-shapes.ts'
import type { Envelope } from '../geometry/envelope.ts'
import type { Region } from '../geometry/region.ts'
import { transformationOf, type GisContext, type GisState } from '../state.ts'

function predicate(about: string, test: (a: Region, b: Region, poll: Poll) => boolean): ExtensionPrimitive<GisState> {
  return reporter({ inputs: 'any any', returns: 'boolean', about }, (context, a: Value, b: Value) =>
    test(regionOf(context, a), regionOf(context, b), pollOf(context)),
  )
}

function relationship(context: GisContext, a: Value, b: Value): string {
  const [first, second] = [regionOf(context, a), regionOf(context, b)]
  if (!first.isOfOneType || !second.isOfOneType)
    fail('A relationship is not defined for a mix of points, lines and polygons.')
  return first.relationTo(second, pollOf(context))
}

/** Those that may touch the envelope, in the order of `patches`. Models ask this of each of thousands of features. */
function patchesAround(context: GisContext, envelope: Envelope): Agent[] {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = context.world.geometry
  const { toWorld } = transformationOf(context)
  const [left, bottom] = toWorld(envelope.minX, envelope.minY).map(Math.floor)
  const [right, top] = toWorld(envelope.maxX, envelope.maxY).map(Math.ceil)
  const patches: Agent[] = []
  for (let y = Math.min(top, maxPycor); y >= Math.max(bottom, minPycor); y--) {
    for (let x = Math.max(left, minPxcor); x <= Math.min(right, maxPxcor); x++)
      patches.push(context.world.patchAt(x, y)!)
  }
  return patches
}

function fitsPattern(matrix: string, pattern: string): boolean {
  if (!/^[tf012*]{9}$/i.test(pattern)) fail('A relationship must be nine characters, each of them T, F, 0, 1, 2 or *.')
  return Array.from(pattern.toUpperCase()).every(
    (wanted, at) => wanted === '*' || wanted === matrix[at] || (wanted === 'T' && matrix[at] !== 'F'),
  )
}

export const relationPrimitives: ExtensionPrimitives<GisState> = {
  'intersects?': predicate('Whether two things share any point.', (a, b, poll) => a.intersects(b, poll)),
  'contains?': predicate('Whether every point of the second thing is in the first.', (a, b, poll) => a.covers(b, poll)),
  'contained-by?': predicate('Whether every point of the first thing is in the second.', (a, b, poll) =>
    b.covers(a, poll),
  ),
  'relationship-of': reporter(
    { inputs: 'any any', returns: 'string', about: 'The DE-9IM matrix of two things, as nine characters.' },
    relationship,
  ),
  'have-relationship?': reporter(
    { inputs: 'any any string', returns: 'boolean', about: 'Whether the DE-9IM matrix of two things fits a pattern.' },
    (context, a: Value, b: Value, pattern: string) => fitsPattern(relationship(context, a, b), pattern),
  ),
  intersecting: reporter(
    {
      left: 'agentset',
      inputs: 'any',
      returns: 'agentset',
      precedence: 12,
      about: 'The agents of a set that share any point with a thing.',
    },
    (context, agents: AgentSet, thing: Value) => {
      const region = regionOf(context, thing)
      const transformation = transformationOf(context)
      const poll = pollOf(context)
      const candidates = agents === context.world.patches ? patchesAround(context, region.envelope) : agents.members()
      poll(candidates.length)
      const found = candidates.filter(
        (agent) =>
          region.isNear(envelopeOfAgent(agent, transformation)) &&
          region.intersectsShape(shapeOfAgent(agent, transformation), poll),
      )
      return agentSetOf(agents.kind, found)
    },
  ),
}
