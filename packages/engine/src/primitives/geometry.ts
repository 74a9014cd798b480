import { Type } from '@bale/lang'
import { raise } from '../errors.ts'
import { numberText } from '../math/number-text.ts'
import { requireAlive } from '../values/checks.ts'
import { formatValue } from '../values/format.ts'
import { isList, type List } from '../values/value.ts'
import { LINK, OBSERVER, PATCH, type Actor, type Agent, type Located } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import { inCone, inRadius, withoutWrapping } from '../world/nearby.ts'
import type { Patch } from '../world/patch.ts'
import type { Topology } from '../world/topology.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { READS, withSelf, type Options, type Primitives } from './primitive.ts'

const NO_LINKS_HERE = 'Expected a turtle or a patch but got a link.'

/** A link passes the type check, and is refused with a message of its own. */
export const ANY_AGENT: Options = { accepts: { 0: Type.agent } }
export const READS_AGENT: Options = { ...READS, ...ANY_AGENT }
export const READS_SET: Options = { ...READS, accepts: { 0: Type.agentset } }

export function located(agent: Agent): Located {
  return agent.kind === LINK ? raise(NO_LINKS_HERE) : requireAlive(agent)
}

export function towards(topology: Topology, { xcor, ycor }: Located, x: number, y: number): number {
  if (x === xcor && y === ycor) {
    raise(`No heading is defined from a point (${numberText(x)},${numberText(y)}) to that same point.`)
  }
  return topology.towards(xcor, ycor, x, y)
}

export function requireSearchable(set: AgentSet, radius: number): void {
  if (set.kind === LINK) raise(NO_LINKS_HERE)
  if (radius < 0) raise((name) => `${name.toUpperCase()} cannot take a negative radius.`)
}

export function requireAngle(angle: number): void {
  if (angle < 0) raise((name) => `${name.toUpperCase()} cannot take a negative angle.`)
  if (angle > 360) raise((name) => `${name.toUpperCase()} cannot take an angle greater than 360.`)
}

/** Each of these comes in two forms: one measures in the world's topology, and one as if nothing wrapped. */
function measurements(suffix: string, topologyOf: (world: World) => Topology): Primitives {
  return {
    [`distance${suffix}`]: withSelf(({ world }, self: Located, agent: Agent) => {
      const target = located(agent)
      return topologyOf(world).distance(self.xcor, self.ycor, target.xcor, target.ycor)
    }, READS_AGENT),
    [`distancexy${suffix}`]: withSelf(
      ({ world }, self: Located, x: number, y: number) => topologyOf(world).distance(self.xcor, self.ycor, x, y),
      READS,
    ),
    [`towards${suffix}`]: withSelf(({ world }, self: Located, agent: Agent) => {
      const target = located(agent)
      return towards(topologyOf(world), self, target.xcor, target.ycor)
    }, READS_AGENT),
    [`towardsxy${suffix}`]: withSelf(
      ({ world }, self: Located, x: number, y: number) => towards(topologyOf(world), self, x, y),
      READS,
    ),
    [`in-radius${suffix}`]: withSelf(({ world, fuel }, self: Located, set: AgentSet, radius: number) => {
      requireSearchable(set, radius)
      fuel.spend(Math.min(radius, 1000) | 0)
      return new Snapshot(set.kind, inRadius(world, self, set, radius, topologyOf(world)))
    }, READS_SET),
    [`in-cone${suffix}`]: withSelf(({ world, fuel }, self: Turtle, set: AgentSet, radius: number, angle: number) => {
      requireSearchable(set, radius)
      requireAngle(angle)
      fuel.spend(Math.min(radius, 1000) | 0)
      return new Snapshot(set.kind, inCone(world, self, set, { radius, angle }, topologyOf(world)))
    }, READS_SET),
  }
}

function atPoints(world: World, self: Actor, set: AgentSet, points: List): AgentSet {
  const origin = self.kind === OBSERVER ? { xcor: 0, ycor: 0 } : located(self)
  const patches = new Set<Patch>()
  for (const point of points) {
    const [dx, dy, ...surplus] = isList(point) ? point : []
    if (typeof dx !== 'number' || typeof dy !== 'number' || surplus.length > 0)
      raise(`Invalid list of points: ${formatValue(points)}`)
    const patch = world.patchAt(origin.xcor + dx, origin.ycor + dy)
    if (patch) patches.add(patch)
  }
  return agentsOnPatches(world, set, patches)
}

/** The members of `set` that are these patches, or stand on them. */
export function agentsOnPatches(world: World, set: AgentSet, patches: Iterable<Patch>): AgentSet {
  const found: Agent[] = []
  for (const patch of patches) {
    if (set.kind === PATCH) found.push(patch)
    else
      for (let turtle = world.occupancy.first[patch.patchIndex]; turtle !== null; turtle = turtle.nextHere)
        found.push(turtle)
  }
  return new Snapshot(
    set.kind,
    found.filter((agent) => set.has(agent)),
  )
}

export const geometryPrimitives: Primitives = {
  ...measurements('', (world) => world.topology),
  ...measurements('-nowrap', (world) => withoutWrapping(world.topology)),
  'at-points': withSelf(
    ({ world }, self: Actor, set: AgentSet, points: List) => atPoints(world, self, set, points),
    READS,
  ),
}
