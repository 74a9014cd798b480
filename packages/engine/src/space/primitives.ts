import { raise } from '../errors.ts'
import { normalizeHeading } from '../math/angles.ts'
import { LAYOUT } from '../primitives/links.ts'
import { DRAWS, READS, withRuntime, withSelf, type Primitive, type Primitives } from '../primitives/primitive.ts'
import { addTurtlesOn } from '../primitives/turtles.ts'
import { PATCH, TURTLE } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import type { Breed } from '../world/breed.ts'
import type { Link } from '../world/link.ts'
import type { Patch } from '../world/patch.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { positionOf, type Placed, type SpatialTurtle } from './agents.ts'
import { patchAt, stepFrom } from './geometry.ts'
import { layoutSpring } from './layouts.ts'
import { spatialMeasuringPrimitives } from './measuring-primitives.ts'
import { anglesAfterRight } from './motion.ts'
import { spatialMovementPrimitives } from './movement-primitives.ts'
import { loadShapeFile } from './shape-files.ts'
import { plus, vector } from './vectors.ts'

function patchToward(world: World, from: Placed, heading: number, pitch: number, distance: number): Patch {
  return patchAt(world, stepFrom(positionOf(from), heading, pitch, distance))
}

function patchBeside(world: World, from: Placed, dx: number, dy: number, dz: number): Patch {
  return patchAt(world, plus(positionOf(from), vector(dx, dy, dz)))
}

function patchAside(sign: 1 | -1): Primitive {
  return withSelf(({ world }, turtle: SpatialTurtle, angle: number, distance: number) => {
    const { heading, pitch } = anglesAfterRight(turtle, sign * angle)
    return patchToward(world, turtle, heading, pitch, distance)
  }, READS)
}

/** NetLogo 3D's own primitives, and the 3D forms of those that differ there. */
export const spatialPrimitives: Primitives = {
  ...spatialMovementPrimitives,
  ...spatialMeasuringPrimitives,

  patch: withRuntime(({ world }, x: number, y: number, z: number) => patchAt(world, vector(x, y, z)), READS),
  'patch-at': withSelf(
    ({ world }, self: Placed, dx: number, dy: number, dz: number) => patchBeside(world, self, dx, dy, dz),
    READS,
  ),
  'patch-ahead': withSelf(
    ({ world }, turtle: SpatialTurtle, distance: number) =>
      patchToward(world, turtle, turtle.heading, turtle.pitch, distance),
    READS,
  ),
  'patch-at-heading-and-distance': withSelf(
    ({ world }, self: Placed, heading: number, distance: number) =>
      patchToward(world, self, normalizeHeading(heading), self.kind === PATCH ? 0 : self.pitch, distance),
    READS,
  ),
  'patch-at-heading-pitch-and-distance': withSelf(
    ({ world }, self: Placed, heading: number, pitch: number, distance: number) =>
      patchToward(world, self, heading, pitch, distance),
    READS,
  ),
  'patch-right-and-ahead': patchAside(1),
  'patch-left-and-ahead': patchAside(-1),
  neighbors6: withSelf(({ world }, self: Placed) => world.neighbors6.setOf(self.patchIndex), READS),
  'turtles-at': withSelf(
    ({ world }, self: Placed, breed: Breed<Turtle>, dx: number, dy: number, dz: number) =>
      new Snapshot(TURTLE, addTurtlesOn(world, patchBeside(world, self, dx, dy, dz), breed, [])),
    { ...READS, breed: 'turtle' },
  ),

  'min-pzcor': withRuntime(({ world }) => world.topology.minPzcor, READS),
  'max-pzcor': withRuntime(({ world }) => world.topology.maxPzcor, READS),
  'world-depth': withRuntime(({ world }) => world.topology.depth, READS),
  'random-pzcor': withRuntime(
    ({ world: { topology, random } }) => topology.minPzcor + random.nextInt(topology.depth),
    DRAWS,
  ),
  'random-zcor': withRuntime(
    ({ world: { topology, random } }) => topology.minPzcor - 0.5 + random.nextDouble() * topology.depth,
    DRAWS,
  ),

  diffuse4: withRuntime(() => raise('Diffuse4 is not supported in 3D')),
  'layout-spring': withRuntime(
    ({ world }, nodes: AgentSet<Turtle>, links: AgentSet<Link>, stiffness: number, length: number, repulsion: number) =>
      layoutSpring(world, { nodes, links }, stiffness, length, repulsion),
    LAYOUT,
  ),
  'load-shapes-3d': withRuntime(({ world, files }, path: string) =>
    loadShapeFile(world.space!.shapeFiles, files.folder, path),
  ),
}
