import { Kind } from '@bale/lang'
import { js } from '../compile/code.ts'
import { breedOf } from '../compile/emit.ts'
import { raise } from '../errors.ts'
import { limits, requireWithinLimit } from '../limits.ts'
import { numberText } from '../math/number-text.ts'
import { PLACES } from '../optimize/fusion.ts'
import type { Runtime } from '../runtime.ts'
import { requireAlive } from '../values/checks.ts'
import { isAgentSet } from '../values/value.ts'
import { TURTLE, type Located } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import { Breed } from '../world/breed.ts'
import type { Link } from '../world/link.ts'
import { killLink } from '../world/linking.ts'
import type { Patch } from '../world/patch.ts'
import type { Turtle } from '../world/turtle.ts'
import { shapeNamed } from '../world/variables.ts'
import type { World } from '../world/world.ts'
import { initialize } from './ask.ts'
import {
  Effect,
  KILLS,
  READS,
  special,
  withRuntime,
  withSelf,
  type Options,
  type Primitive,
  type Primitives,
} from './primitive.ts'

/** `breed` is null when the command names none. */
type Maker = (world: World, self: never, breed: Breed<Turtle> | null, index: number, count: number) => Turtle

function creation(make: Maker): Primitive {
  const makeAll = (world: World, self: never, breed: Breed<Turtle> | null, requested: number): Turtle[] => {
    requireWithinLimit(requested, limits.turtlesAtOnce, 'turtles')
    const count = Math.trunc(requested)
    const turtles: Turtle[] = []
    for (let index = 0; index < count; index++) turtles.push(make(world, self, breed, index, count))
    return turtles
  }
  return special(
    (context, node) => {
      const count = context.input(node, 0)
      const breed = node.breed && breedOf(context, node, 'turtle')
      context.blame(node)
      const turtles = context.constant(js`${makeAll}(${context.world}, ${context.self.code}, ${breed}, ${count})`)
      initialize(context, turtles, Kind.turtle, node.inputs.at(1))
    },
    { effects: Effect.writes | Effect.draws },
  )
}

function randomTurtle(world: World, patch: Patch, breed: Breed<Turtle> | null): Turtle {
  const turtle = world.createTurtle(breed ?? world.turtles, patch)
  turtle.color = 5 + 10 * world.random.nextInt(14)
  turtle.point(world.random.nextInt(360))
  return turtle
}

function hatch(world: World, parent: Turtle, breed: Breed<Turtle> | null): Turtle {
  const child = world.createTurtle(breed ?? parent.breed, world.patchOf(parent))
  child.inherit(parent)
  if (child.breed !== parent.breed) {
    child.shape = child.breed.defaultShape
    world.dropForeignVariables(child)
  }
  return child
}

function die(world: World, agent: Turtle | Link): void {
  if (agent.kind === TURTLE) world.killTurtle(agent)
  else killLink(world, agent)
}

function turtleNumbered({ world }: Runtime, breed: Breed<Turtle>, who: number): Turtle | null {
  if (!Number.isInteger(who)) raise(`${numberText(who)} is not an integer`)
  const turtle = world.turtle(who)
  if (turtle && !breed.has(turtle)) raise(`${turtle.name} is not a ${breed.singular.toUpperCase()}`)
  return turtle
}

export function addTurtlesOn(world: World, { patchIndex }: Located, breed: Breed<Turtle>, turtles: Turtle[]): Turtle[] {
  for (let turtle = world.occupancy.first[patchIndex]; turtle !== null; turtle = turtle.nextHere) {
    if (breed.index < 0 || turtle.breed === breed) turtles.push(turtle)
  }
  return turtles
}

function turtlesOn({ world }: Runtime, breed: Breed<Turtle>, places: Located | AgentSet<Located>): AgentSet {
  const turtles: Turtle[] = []
  if (!isAgentSet(places)) addTurtlesOn(world, requireAlive(places), breed, turtles)
  else for (const place of places.members()) addTurtlesOn(world, place, breed, turtles)
  return new Snapshot(TURTLE, turtles)
}

function setDefaultShape({ world }: Runtime, breed: AgentSet, shape: string): void {
  if (!(breed instanceof Breed)) {
    raise('can only set the default shape of an entire breed, all turtles or all links')
  }
  breed.ownShape = shapeNamed(breed.kind === TURTLE ? world.turtleShapes : world.linkShapes, shape)
}

function stamp(erase: boolean): Primitive {
  return withSelf(({ world }, agent: Turtle | Link) => {
    if (agent.kind === TURTLE) world.drawing.stampTurtle(agent, erase)
    else world.drawing.stampLink(world.topology, agent, erase)
  })
}

function setter<Field extends 'hidden' | 'penMode'>(field: Field, value: Turtle[Field]): Primitive {
  return withSelf((_runtime, turtle: Turtle) => void (turtle[field] = value))
}

const OF_BREED: Options = { ...READS, breed: 'turtle' }

export const turtlePrimitives: Primitives = {
  'create-turtles': creation((world, _observer, breed) => randomTurtle(world, world.patchAt(0, 0)!, breed)),
  'create-ordered-turtles': creation((world, _observer, breed, index, count) => {
    const turtle = world.createTurtle(breed ?? world.turtles, world.patchAt(0, 0)!)
    turtle.color = (10 * index + 5) % 140
    turtle.point((360 * index) / count)
    return turtle
  }),
  sprout: creation(randomTurtle),
  hatch: creation(hatch),
  die: special((context) => {
    context.line(js`${die}(${context.world}, ${context.self.code});`)
  }, KILLS),

  turtles: special((context, node) => js`${breedOf(context, node, 'turtle')}`, READS),
  turtle: withRuntime(turtleNumbered, OF_BREED),
  'turtles-here': withSelf(
    ({ world }, self: Located, breed: Breed<Turtle>) => new Snapshot(TURTLE, addTurtlesOn(world, self, breed, [])),
    OF_BREED,
  ),
  'turtles-at': withSelf(({ world }, self: Located, breed: Breed<Turtle>, dx: number, dy: number) => {
    const patch = world.patchAt(self.xcor + dx, self.ycor + dy)
    return new Snapshot(TURTLE, patch ? addTurtlesOn(world, patch, breed, []) : [])
  }, OF_BREED),
  'turtles-on': withRuntime(turtlesOn, { ...OF_BREED, accepts: { 0: PLACES } }),

  'hide-turtle': setter('hidden', true),
  'show-turtle': setter('hidden', false),
  'pen-down': setter('penMode', 'down'),
  'pen-erase': setter('penMode', 'erase'),
  'pen-up': setter('penMode', 'up'),
  '__set-line-thickness': withSelf(
    (_runtime, turtle: Turtle, thickness: number) => void (turtle.lineThickness = thickness),
  ),
  stamp: stamp(false),
  'stamp-erase': stamp(true),
  shapes: withRuntime(({ world }) => [...world.turtleShapes.keys()], READS),
  'set-default-shape': withRuntime(setDefaultShape),
}
