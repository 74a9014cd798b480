import { Kind, Type } from '@bale/lang'
import { js } from '../compile/code.ts'
import { breedOf } from '../compile/emit.ts'
import { raise } from '../errors.ts'
import { requireAlive } from '../values/checks.ts'
import { isAgentSet, isList, type List } from '../values/value.ts'
import { LINK, TURTLE, type Actor } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import type { Breed } from '../world/breed.ts'
import { layoutCircle, layoutRadial, layoutSpring, layoutTutte } from '../world/layouts.ts'
import type { Link } from '../world/link.ts'
import { createLink, findLink, matches, requireLinkable, setTieMode, type Direction } from '../world/linking.ts'
import { shuffled } from '../world/shuffle.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { initialize } from './ask.ts'
import {
  DRAWS,
  Effect,
  READS,
  special,
  withRuntime,
  withSelf,
  type Options,
  type Primitive,
  type Primitives,
} from './primitive.ts'

type Way = 'with' | 'to' | 'from'

/** Links that exist already are passed over. */
function createLinks(
  world: World,
  self: Turtle,
  breed: Breed<Link>,
  way: Way,
  others: Turtle | AgentSet<Turtle>,
): Link[] {
  const directed = way !== 'with'
  requireLinkable(world, breed, directed)
  const created: Link[] = []
  for (const other of isAgentSet(others) ? shuffled(others, world.random) : [requireAlive(others)]) {
    if (other === self) raise('A turtle cannot link with itself.')
    breed.directed = directed
    const [from, to] = way === 'from' ? [other, self] : [self, other]
    if (self.dead || findLink(from, to, breed)) continue
    const isReversed = breed.directed !== true && from.who > to.who
    created.push(createLink(world, isReversed ? to : from, isReversed ? from : to, breed))
  }
  return created
}

function creation(way: Way): Primitive {
  return special(
    (context, node) => {
      const others = context.input(node, 0)
      const breed = breedOf(context, node, 'link')
      context.blame(node)
      const links = context.constant(
        js`${createLinks}(${context.world}, ${context.self.code}, ${breed}, ${way}, ${others})`,
      )
      initialize(context, links, Kind.link, node.inputs.at(1))
    },
    { effects: Effect.writes | Effect.draws },
  )
}

function linksOf(turtle: Turtle, breed: Breed<Link>, direction: Direction): Link[] {
  return turtle.links.filter((link) => matches(link, turtle, breed, direction))
}

/** The links to search for those between two turtles. Both lists are in order of creation, so the shorter will do. */
function shorterList(turtle: Turtle, other: Turtle): readonly Link[] {
  return turtle.links.length <= other.links.length ? turtle.links : other.links
}

function joins(link: Link, turtle: Turtle, other: Turtle): boolean {
  return link.end1 === turtle ? link.end2 === other : link.end2 === turtle && link.end1 === other
}

function areLinked(turtle: Turtle, other: Turtle, breed: Breed<Link>, direction: Direction): boolean {
  const links = shorterList(turtle, other)
  for (let index = 0; index < links.length; index++) {
    if (joins(links[index], turtle, other) && matches(links[index], turtle, breed, direction)) return true
  }
  return false
}

const OF_BREED: Options = { ...READS, breed: 'link' }
const WITH_TURTLE: Options = { ...OF_BREED, accepts: { 0: Type.turtle } }

/** The four reporters that look along a turtle's links in one direction, under their names. */
function inDirection(direction: Direction, [own, neighbors, isNeighbor, linkWith]: readonly string[]): Primitives {
  return {
    [own]: withSelf(
      (_runtime, turtle: Turtle, breed: Breed<Link>) => new Snapshot(LINK, linksOf(turtle, breed, direction)),
      OF_BREED,
    ),
    [neighbors]: withSelf(({ world }, turtle: Turtle, breed: Breed<Link>) => {
      const ends = linksOf(turtle, breed, direction).map((link) => link.otherEnd(turtle))
      // Only here does NetLogo remove repeats.
      return new Snapshot(TURTLE, breed.index < 0 && world.linkBreeds.length > 1 ? [...new Set(ends)] : ends)
    }, OF_BREED),
    [isNeighbor]: withSelf(
      (_runtime, turtle: Turtle, breed: Breed<Link>, other: Turtle) => areLinked(turtle, other, breed, direction),
      WITH_TURTLE,
    ),
    [linkWith]: withSelf(
      ({ world }, turtle: Turtle, breed: Breed<Link>, other: Turtle) => {
        const links = shorterList(turtle, other).filter(
          (link) => joins(link, turtle, other) && matches(link, turtle, breed, direction),
        )
        return links.length > 1 ? links[world.random.nextInt(links.length)] : (links[0] ?? null)
      },
      { ...WITH_TURTLE, ...DRAWS },
    ),
  }
}

function otherEnd(self: Turtle | Link, myself: Actor | null): Turtle {
  const link = self.kind === LINK ? self : myself
  const end = self.kind === LINK ? myself : self
  if (link?.kind !== LINK) raise('Only a link can get the OTHER-END from a turtle.')
  if (end?.kind !== TURTLE) raise('Only a turtle can get the OTHER-END from a link.')
  if (link.end1 !== end && link.end2 !== end) raise(`${end.name} is not linked by ${link.name}.`)
  return link.otherEnd(end)
}

export const LAYOUT: Options = { effects: Effect.writes | Effect.draws, isHeavy: true }
type Turtles = AgentSet<Turtle>
type Links = AgentSet<Link>

export const linkPrimitives: Primitives = {
  'create-link-with': creation('with'),
  'create-link-to': creation('to'),
  'create-link-from': creation('from'),
  'create-links-with': creation('with'),
  'create-links-to': creation('to'),
  'create-links-from': creation('from'),
  ...inDirection('any', ['my-links', 'link-neighbors', 'link-neighbor?', 'link-with']),
  ...inDirection('in', ['my-in-links', 'in-link-neighbors', 'in-link-neighbor?', 'in-link-from']),
  ...inDirection('out', ['my-out-links', 'out-link-neighbors', 'out-link-neighbor?', 'out-link-to']),

  links: special((context, node) => js`${breedOf(context, node, 'link')}`, READS),
  link: withRuntime(({ world }, breed: Breed<Link>, fromWho: number, toWho: number) => {
    const from = world.turtle(Math.trunc(fromWho))
    const to = world.turtle(Math.trunc(toWho))
    return from && to && findLink(from, to, breed)
  }, OF_BREED),
  'both-ends': withSelf((_runtime, link: Link) => new Snapshot(TURTLE, [link.end1, link.end2]), READS),
  'other-end': special((context, node) => {
    context.blame(node)
    return context.constant(js`${otherEnd}(${context.self.code}, ${context.around.myself})`)
  }, READS),
  'link-length': withSelf(
    ({ world }, { end1, end2 }: Link) => world.topology.distance(end1.xcor, end1.ycor, end2.xcor, end2.ycor),
    READS,
  ),
  'link-heading': withSelf(({ world }, { end1, end2 }: Link) => {
    if (end1.xcor === end2.xcor && end1.ycor === end2.ycor)
      raise('there is no heading of a link whose endpoints are in the same position')
    return world.topology.towards(end1.xcor, end1.ycor, end2.xcor, end2.ycor)
  }, READS),
  'link-shapes': withRuntime(({ world }) => [...world.linkShapes.keys()], READS),
  'hide-link': withSelf((_runtime, link: Link) => void (link.hidden = true)),
  'show-link': withSelf((_runtime, link: Link) => void (link.hidden = false)),
  tie: withSelf(({ world }, link: Link) => setTieMode(world, link, 'fixed')),
  untie: withSelf(({ world }, link: Link) => setTieMode(world, link, 'none')),

  'layout-circle': withRuntime(
    ({ world }, turtles: List | Turtles, radius: number) =>
      layoutCircle(world, isList(turtles) ? turtles : shuffled(turtles, world.random), radius),
    LAYOUT,
  ),
  'layout-spring': withRuntime(
    ({ world }, nodes: Turtles, links: Links, stiffness: number, length: number, repulsion: number) =>
      layoutSpring(world, { nodes, links }, stiffness, length, repulsion),
    LAYOUT,
  ),
  'layout-tutte': withRuntime(
    ({ world }, nodes: Turtles, links: Links, radius: number) => layoutTutte(world, { nodes, links }, radius),
    LAYOUT,
  ),
  'layout-radial': withRuntime(
    ({ world }, nodes: Turtles, links: Links, root: Turtle) =>
      layoutRadial(world, { nodes, links }, requireAlive(root)),
    LAYOUT,
  ),
}
