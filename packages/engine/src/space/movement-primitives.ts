import { raise } from '../errors.ts'
import { ANY_AGENT, located } from '../primitives/geometry.ts'
import { climb, walk } from '../primitives/movement.ts'
import { READS, withRuntime, withSelf, type Primitive, type Primitives } from '../primitives/primitive.ts'
import { requireAlive } from '../values/checks.ts'
import { LINK, OBSERVER, type Agent } from '../world/agent.ts'
import { withoutWrapping } from '../world/nearby.ts'
import type { Observer } from '../world/observer.ts'
import type { Patch } from '../world/patch.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import type { Eye } from './eye.ts'
import { directionOf, shortestOffset } from './geometry.ts'
import {
  anglesAfterRight,
  anglesAfterTilt,
  face,
  jump,
  moveByShortestWay,
  moveTo,
  orient,
  stepForward,
} from './motion.ts'
import { minus, vector, type Angles, type Vector } from './vectors.ts'

type Mover = SpatialTurtle | Observer

const eyeOf = (world: World): Eye => world.space!.eye

function turning(anglesAfter: (turtle: SpatialTurtle, degrees: number) => Partial<Angles>): Primitive {
  return withSelf(({ world }, turtle: SpatialTurtle, degrees: number) =>
    orient(world, turtle, anglesAfter(turtle, degrees)),
  )
}

function goTo(world: World, self: Mover, target: Vector): void {
  if (self.kind === OBSERVER) eyeOf(world).moveTo(target)
  else moveByShortestWay(world, self, target)
}

function turnToward(world: World, turtle: SpatialTurtle, target: Vector, wraps = true): void {
  const { topology } = world
  const start = positionOf(turtle)
  if (wraps) face(world, turtle, target, topology, shortestOffset(topology, start, target))
  else face(world, turtle, target, withoutWrapping(topology), minus(target, start))
}

function facingAgent(wraps: boolean): Primitive {
  return withSelf(({ world }, self: Mover, agent: Agent) => {
    const target = positionOf(located(agent))
    if (self.kind === OBSERVER) eyeOf(world).faceAgentAt(target)
    else turnToward(world, self, target, wraps)
  }, ANY_AGENT)
}

function facingLevel(wraps: boolean): Primitive {
  return withSelf(({ world }, self: Mover, x: number, y: number) => {
    if (self.kind === OBSERVER) return eyeOf(world).facePoint(vector(x, y, 0))
    if (x === self.xcor && y === self.ycor) return
    const topology = wraps ? world.topology : withoutWrapping(world.topology)
    orient(world, self, { heading: topology.towards(self.xcor, self.ycor, x, y) })
  })
}

const CLIMBER = {
  moveTo: (world: World, turtle: SpatialTurtle, patch: Patch): void =>
    moveByShortestWay(world, turtle, positionOf(patch)),
  face: (world: World, turtle: SpatialTurtle, patch: Patch): void => turnToward(world, turtle, positionOf(patch)),
}

const heads = (axis: keyof Vector): Primitive =>
  withSelf((_runtime, { heading, pitch }: SpatialTurtle) => directionOf(heading, pitch)[axis], READS)
const movesEye = (move: (eye: Eye, amount: number) => void): Primitive =>
  withRuntime(({ world }, amount: number) => move(eyeOf(world), amount))
const readsEye = (read: (eye: Eye) => number): Primitive => withRuntime(({ world }) => read(eyeOf(world)))

export const spatialMovementPrimitives: Primitives = {
  forward: walk(1, stepForward),
  back: walk(-1, stepForward),
  jump: withSelf(({ world }, turtle: SpatialTurtle, distance: number) => void jump(world, turtle, distance)),
  right: turning(anglesAfterRight),
  left: turning((turtle, degrees) => anglesAfterRight(turtle, -degrees)),
  'tilt-up': turning(anglesAfterTilt),
  'tilt-down': turning((turtle, degrees) => anglesAfterTilt(turtle, -degrees)),
  'roll-right': turning(({ roll }, degrees) => ({ roll: roll + degrees })),
  'roll-left': turning(({ roll }, degrees) => ({ roll: roll - degrees })),

  home: withSelf(({ world }, turtle: SpatialTurtle) => void moveTo(world, turtle, vector(0, 0, 0))),
  setxy: withSelf(({ world }, turtle: SpatialTurtle, x: number, y: number) =>
    goTo(world, turtle, vector(x, y, turtle.zcor)),
  ),
  setxyz: withSelf(({ world }, self: Mover, x: number, y: number, z: number) => goTo(world, self, vector(x, y, z))),
  'move-to': withSelf(({ world }, self: Mover, target: Agent) => {
    if (requireAlive(target).kind === LINK) raise("you can't move-to a link")
    goTo(world, self, positionOf(located(target)))
  }, ANY_AGENT),

  face: facingAgent(true),
  'face-nowrap': facingAgent(false),
  facexy: facingLevel(true),
  'facexy-nowrap': facingLevel(false),
  facexyz: withSelf(({ world }, self: Mover, x: number, y: number, z: number) => {
    if (self.kind === OBSERVER) eyeOf(world).facePoint(vector(x, y, z))
    else turnToward(world, self, vector(x, y, z))
  }),

  uphill: climb(1, (world) => world.neighbors, CLIMBER),
  uphill4: climb(1, (world) => world.neighbors4, CLIMBER),
  downhill: climb(-1, (world) => world.neighbors, CLIMBER),
  downhill4: climb(-1, (world) => world.neighbors4, CLIMBER),

  dx: heads('x'),
  dy: heads('y'),
  dz: heads('z'),

  'orbit-right': movesEye((eye, degrees) => eye.orbitRight(degrees)),
  'orbit-left': movesEye((eye, degrees) => eye.orbitRight(-degrees)),
  'orbit-up': movesEye((eye, degrees) => eye.orbitUp(degrees)),
  'orbit-down': movesEye((eye, degrees) => eye.orbitUp(-degrees)),
  zoom: movesEye((eye, distance) => eye.zoom(distance)),
  __oxcor: readsEye(({ position }) => position.x),
  __oycor: readsEye(({ position }) => position.y),
  __ozcor: readsEye(({ position }) => position.z),
  __oheading: readsEye(({ heading }) => heading),
  __opitch: readsEye(({ pitch }) => pitch),
  __oroll: readsEye(({ roll }) => roll),
}
