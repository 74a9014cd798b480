import { raise } from '../errors.ts'
import { javaDoubleText } from '../math/number-text.ts'
import {
  agentsOnPatches,
  located,
  READS_AGENT,
  READS_SET,
  requireAngle,
  requireSearchable,
} from '../primitives/geometry.ts'
import { READS, withSelf, type Primitives } from '../primitives/primitive.ts'
import { formatValue } from '../values/format.ts'
import { isList, type List } from '../values/value.ts'
import { OBSERVER, type Actor, type Agent } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import type { Link } from '../world/link.ts'
import type { World } from '../world/world.ts'
import { positionOf, type Placed, type SpatialTurtle } from './agents.ts'
import { distanceBetween, isSamePoint, patchAt, pitchOf, shortestOffset } from './geometry.ts'
import { inCone, inRadius } from './nearby.ts'
import { minus, plus, vector, type Vector } from './vectors.ts'

function measurements(suffix: string, wraps: boolean): Primitives {
  function pitch({ topology }: World, from: Vector, to: Vector): number {
    if (isSamePoint(from, to))
      raise(`no pitch is defined from a point (${[to.x, to.y, to.z].map(javaDoubleText).join()}) to that same point`)
    return pitchOf(wraps ? shortestOffset(topology, from, to) : minus(to, from))
  }

  return {
    [`distance${suffix}`]: withSelf(
      ({ world }, self: Placed, agent: Agent) => distanceBetween(world.topology, self, located(agent) as Placed, wraps),
      READS_AGENT,
    ),
    [`distancexyz${suffix}`]: withSelf(
      ({ world }, self: Placed, xcor: number, ycor: number, zcor: number) =>
        distanceBetween(world.topology, { xcor, ycor, zcor }, self, wraps),
      READS,
    ),
    [`towards-pitch${suffix}`]: withSelf(({ world }, self: Placed, agent: Agent) => {
      if (agent === self) raise('no pitch is defined from an agent to itself')
      return pitch(world, positionOf(self), positionOf(located(agent)))
    }, READS_AGENT),
    [`towards-pitch-xyz${suffix}`]: withSelf(
      ({ world }, self: Placed, x: number, y: number, z: number) => pitch(world, positionOf(self), vector(x, y, z)),
      READS,
    ),
    [`in-radius${suffix}`]: withSelf((runtime, self: Placed, set: AgentSet, radius: number) => {
      requireSearchable(set, radius)
      return new Snapshot(set.kind, inRadius(runtime, self, set, radius, wraps))
    }, READS_SET),
    [`in-cone${suffix}`]: withSelf((runtime, self: SpatialTurtle, set: AgentSet, radius: number, angle: number) => {
      requireSearchable(set, radius)
      requireAngle(angle)
      return new Snapshot(set.kind, inCone(runtime, self, set, { radius, angle }, wraps))
    }, READS_SET),
  }
}

function atPoints(world: World, self: Actor, set: AgentSet, points: List): AgentSet {
  const origin = self.kind === OBSERVER ? vector(0, 0, 0) : positionOf(located(self))
  const patches = points.map((point) => {
    const [dx, dy, dz = 0, ...surplus] = isList(point) ? point : []
    if (typeof dx !== 'number' || typeof dy !== 'number' || typeof dz !== 'number' || surplus.length > 0) {
      raise(`Invalid list of points: ${formatValue(points)}`)
    }
    return patchAt(world, plus(origin, vector(dx, dy, dz)))
  })
  return agentsOnPatches(world, set, new Set(patches))
}

export const spatialMeasuringPrimitives: Primitives = {
  ...measurements('', true),
  ...measurements('-nowrap', false),
  'at-points': withSelf(
    ({ world }, self: Actor, set: AgentSet, points: List) => atPoints(world, self, set, points),
    READS,
  ),
  'link-length': withSelf(
    ({ world }, { end1, end2 }: Link) => distanceBetween(world.topology, end1 as Placed, end2 as Placed),
    READS,
  ),
  'link-pitch': withSelf(({ world }, { end1, end2 }: Link) => {
    const [from, to] = [positionOf(end1), positionOf(end2)]
    if (isSamePoint(from, to)) raise('there is no pitch of a link whose endpoints are in the same position')
    return pitchOf(shortestOffset(world.topology, from, to))
  }, READS),
}
