import type { AgentVariable } from '@bale/lang'
import { js } from '../compile/code.ts'
import { raise } from '../errors.ts'
import { squash } from '../math/angles.ts'
import { javaDoubleText } from '../math/number-text.ts'
import { requireAlive } from '../values/checks.ts'
import { LINK, OBSERVER, type Agent } from '../world/agent.ts'
import { jump, moveByShortestWay, stepForward, turnTo } from '../world/motion.ts'
import { withoutWrapping } from '../world/nearby.ts'
import type { Neighborhood } from '../world/neighborhood.ts'
import type { Observer } from '../world/observer.ts'
import type { Patch } from '../world/patch.ts'
import type { Topology } from '../world/topology.ts'
import type { Turtle } from '../world/turtle.ts'
import { getVariable } from '../world/variables.ts'
import type { World } from '../world/world.ts'
import { ANY_AGENT, located } from './geometry.ts'
import { Effect, READS, special, withSelf, type Primitive, type Primitives } from './primitive.ts'

/** `step` makes one jump, and gives the distance still to go. */
export function walk(
  sign: 1 | -1,
  step: (world: World, turtle: never, distance: number) => number = stepForward,
): Primitive {
  return special(
    (context, node) => {
      const { world, self } = context
      const distance = context.input(node, 0)
      const remaining = context.variable(sign > 0 ? distance : js`-${distance}`)
      context.block(js`for (;;)`, () => {
        context.line(js`${remaining} = ${step}(${world}, ${self.code}, ${remaining});`)
        context.giveWay()
        context.line(js`if (${remaining} === 0) break;`)
        context.spendFuel()
      })
    },
    { effects: Effect.writes },
  )
}

/** In two dimensions the observer has no heading and no place. */
function face(world: World, self: Turtle | Observer, x: number, y: number, topology: Topology): void {
  if (self.kind === OBSERVER || (x === self.xcor && y === self.ycor)) return
  turnTo(world, self, topology.towards(self.xcor, self.ycor, x, y))
}

function faceAgent(world: World, self: Turtle | Observer, agent: Agent, topology: Topology): void {
  const target = located(agent)
  face(world, self, target.xcor, target.ycor, topology)
}

interface Climber {
  moveTo(world: World, turtle: Turtle, patch: Patch): void
  face(world: World, turtle: Turtle, patch: Patch): void
}

const FLAT_CLIMBER: Climber = {
  moveTo: (world, turtle, { pxcor, pycor }) => void moveByShortestWay(world, turtle, pxcor, pycor),
  face: (world, turtle, patch) => faceAgent(world, turtle, patch, world.topology),
}

/** `sign` is 1 for uphill and -1 for downhill. */
export function climb(sign: number, neighborhoodOf: (world: World) => Neighborhood, climber = FLAT_CLIMBER): Primitive {
  return withSelf(
    ({ world }, turtle: Turtle, variable: AgentVariable) => {
      if (variable.owner !== 'patch') raise((name) => `${name.toUpperCase()} needs a patch variable.`)
      const patch = world.patchOf(turtle)
      climber.moveTo(world, turtle, patch)
      let best = -Infinity
      let winners: Patch[] = []
      for (const neighbor of neighborhoodOf(world).arrayOf(patch.patchIndex)) {
        const value = getVariable(world, neighbor, variable)
        if (typeof value !== 'number' || value * sign < best) continue
        if (value * sign > best) winners = []
        best = value * sign
        winners.push(neighbor)
      }
      const own = getVariable(world, patch, variable)
      if (winners.length === 0 || (typeof own === 'number' && own * sign >= best)) return
      const winner = winners[world.random.nextInt(winners.length)]
      climber.face(world, turtle, winner)
      climber.moveTo(world, turtle, winner)
    },
    { effects: Effect.writes | Effect.draws },
  )
}

export const movementPrimitives: Primitives = {
  forward: walk(1),
  back: walk(-1),
  jump: withSelf(({ world }, turtle: Turtle, distance: number) => void jump(world, turtle, distance)),
  right: withSelf(({ world }, turtle: Turtle, angle: number) => turnTo(world, turtle, turtle.heading + angle)),
  left: withSelf(({ world }, turtle: Turtle, angle: number) => turnTo(world, turtle, turtle.heading - angle)),
  home: withSelf(({ world }, turtle: Turtle) => void moveByShortestWay(world, turtle, 0, 0)),
  setxy: withSelf(({ world }, turtle: Turtle, x: number, y: number) => {
    if (moveByShortestWay(world, turtle, x, y)) return
    raise(
      `The point [ ${javaDoubleText(x)} , ${javaDoubleText(y)} ] is outside of the boundaries of the world ` +
        'and wrapping is not permitted in one or both directions.',
    )
  }),
  'move-to': withSelf(({ world }, self: Turtle | Observer, target: Agent) => {
    if (requireAlive(target).kind === LINK) raise("you can't move-to a link")
    const { xcor, ycor } = located(target)
    if (self.kind !== OBSERVER) moveByShortestWay(world, self, xcor, ycor)
  }, ANY_AGENT),

  face: withSelf(
    ({ world }, self: Turtle | Observer, target: Agent) => faceAgent(world, self, target, world.topology),
    ANY_AGENT,
  ),
  'face-nowrap': withSelf(
    ({ world }, self: Turtle | Observer, target: Agent) =>
      faceAgent(world, self, target, withoutWrapping(world.topology)),
    ANY_AGENT,
  ),
  facexy: withSelf(({ world }, self: Turtle | Observer, x: number, y: number) =>
    face(world, self, x, y, world.topology),
  ),
  'facexy-nowrap': withSelf(({ world }, self: Turtle, x: number, y: number) =>
    face(world, self, x, y, withoutWrapping(world.topology)),
  ),

  uphill: climb(1, (world) => world.neighbors),
  uphill4: climb(1, (world) => world.neighbors4),
  downhill: climb(-1, (world) => world.neighbors),
  downhill4: climb(-1, (world) => world.neighbors4),

  dx: withSelf((_runtime, turtle: Turtle) => squash(turtle.sine), READS),
  dy: withSelf((_runtime, turtle: Turtle) => squash(turtle.cosine), READS),
}
