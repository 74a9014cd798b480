import { Type, type AgentVariable } from '@bale/lang'
import { js } from '../compile/code.ts'
import { raise } from '../errors.ts'
import { headingCosine, headingSine, normalizeHeading, squash } from '../math/angles.ts'
import { numberText } from '../math/number-text.ts'
import type { Value } from '../values/value.ts'
import { PATCH, type Located } from '../world/agent.ts'
import { Snapshot } from '../world/agentset.ts'
import { diffuse } from '../world/diffuse.ts'
import type { Patch } from '../world/patch.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { READS, special, withRuntime, withSelf, type Primitive, type Primitives } from './primitive.ts'

function patchAhead(world: World, turtle: Turtle, distance: number): Patch | null {
  return world.patchAt(turtle.xcor + distance * squash(turtle.sine), turtle.ycor + distance * squash(turtle.cosine))
}

function patchToward(world: World, from: Located, direction: number, distance: number): Patch | null {
  const heading = normalizeHeading(direction)
  return world.patchAt(
    from.xcor + distance * squash(headingSine(heading)),
    from.ycor + distance * squash(headingCosine(heading)),
  )
}

function isWholeBetween(value: Value, low: number, high: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= low && value <= high
}

/** From the bottom up, which is the reverse of the order of `patches`. */
function column({ topology, patches }: World, pxcor: Value): Patch[] {
  const found: Patch[] = []
  if (!isWholeBetween(pxcor, topology.minPxcor, topology.maxPxcor)) return found
  for (let pycor = topology.minPycor; pycor <= topology.maxPycor; pycor++) {
    found.push(patches.agents[topology.indexOfPatch(pxcor, pycor)])
  }
  return found
}

function row({ topology, patches }: World, pycor: Value): Patch[] {
  if (!isWholeBetween(pycor, topology.minPycor, topology.maxPycor)) return []
  const start = topology.indexOfPatch(topology.minPxcor, pycor)
  return patches.agents.slice(start, start + topology.width)
}

function diffusion(neighbors: 4 | 8): Primitive {
  return withRuntime(
    ({ world }, variable: AgentVariable, amount: number) => {
      if (variable.owner !== 'patch') raise((name) => `${name.toUpperCase()} needs a patch variable.`)
      if (amount < 0 || amount > 1) raise(`${numberText(amount)} is not in the range 0.0 to 1.0`)
      diffuse(world, variable, amount, neighbors)
    },
    { isHeavy: true },
  )
}

const ANY_VALUE = { ...READS, accepts: { 0: Type.any } }

export const patchPrimitives: Primitives = {
  patches: special((context) => js`${context.world.patches}`, READS),
  patch: withRuntime(({ world }, x: number, y: number) => world.patchAt(x, y), READS),
  'patch-here': special(
    (context) => context.constant(js`${context.world.patches}.agents[${context.patchIndex}]`),
    READS,
  ),
  'patch-at': withSelf(
    ({ world }, self: Located, dx: number, dy: number) => world.patchAt(self.xcor + dx, self.ycor + dy),
    READS,
  ),
  'patch-at neighbor': withSelf(({ world }, self: Located, dx: number, dy: number) => {
    const { topology, patches } = world
    const { pxcor, pycor } = self.kind === PATCH ? self : world.patchOf(self)
    const index = topology.indexOfWrappedPatch(pxcor + dx, pycor + dy)
    return index < 0 ? null : patches.agents[index]
  }, READS),
  'patch-ahead': withSelf(({ world }, turtle: Turtle, distance: number) => patchAhead(world, turtle, distance), READS),
  'can-move?': withSelf(
    ({ world }, turtle: Turtle, distance: number) => patchAhead(world, turtle, distance) !== null,
    READS,
  ),
  'patch-at-heading-and-distance': withSelf(
    ({ world }, self: Located, heading: number, distance: number) => patchToward(world, self, heading, distance),
    READS,
  ),
  'patch-right-and-ahead': withSelf(
    ({ world }, turtle: Turtle, angle: number, distance: number) =>
      patchToward(world, turtle, turtle.heading + angle, distance),
    READS,
  ),
  'patch-left-and-ahead': withSelf(
    ({ world }, turtle: Turtle, angle: number, distance: number) =>
      patchToward(world, turtle, turtle.heading - angle, distance),
    READS,
  ),
  neighbors: withSelf(({ world }, self: Located) => world.neighbors.setOf(self.patchIndex), READS),
  neighbors4: withSelf(({ world }, self: Located) => world.neighbors4.setOf(self.patchIndex), READS),
  __patchcol: withRuntime(({ world }, pxcor: Value) => new Snapshot(PATCH, column(world, pxcor)), ANY_VALUE),
  __patchrow: withRuntime(({ world }, pycor: Value) => new Snapshot(PATCH, row(world, pycor)), ANY_VALUE),
  diffuse: diffusion(8),
  diffuse4: diffusion(4),
}
