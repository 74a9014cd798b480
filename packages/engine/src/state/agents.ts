import type { AgentVariable } from '@bale/lang'
import type { Value } from '../values/value.ts'
import { fieldOf } from '../world/agent.ts'
import type { Breed } from '../world/breed.ts'
import type { Link } from '../world/link.ts'
import { createLink, setTieMode } from '../world/linking.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import type { SavedColumn, ValueReader, ValueWriter } from './values.ts'

const LOOKS = ['color', 'shape', 'hidden', 'label', 'labelColor'] as const
const TURTLE_FIELDS = [...LOOKS, 'xcor', 'ycor', 'heading', 'size', 'penMode', 'penSize', 'lineThickness'] as const
const SPATIAL_FIELDS = [...TURTLE_FIELDS, 'zcor', 'pitch', 'roll'] as const
const LINK_FIELDS = [...LOOKS, 'thickness'] as const

interface SavedKind {
  /** Each agent's, as an index into `breeds`. */
  breedIndexes: Int32Array
  breeds: { name: string; ownShape: string | null; directed: boolean | null }[]
  fields: Map<string, SavedColumn>
  variables: Map<string, SavedColumn>
}

export interface SavedAgents {
  turtles: SavedKind & {
    whos: Float64Array
    patchIndexes: Int32Array
    /** Who numbers, in the order in which `turtles-here` would give those that share a patch. */
    arrivals: Float64Array
  }
  /** In order of creation. */
  links: SavedKind & { serials: Float64Array; end1s: Float64Array; end2s: Float64Array; tieModes: string[] }
  nextWho: number
  nextLinkSerial: number
}

/** Row by row as saved, with null for an agent whose breed the model no longer has. */
interface MadeAgents {
  turtles: (Turtle | null)[]
  links: (Link | null)[]
}

/** Each variable with a key that survives an edit. A breed may repeat a name of `turtles-own`. */
export function keyed(variables: readonly AgentVariable[]): [string, AgentVariable][] {
  const keys = new Map<string, AgentVariable>()
  for (const variable of variables)
    keys.set(keys.has(variable.name) ? `${variable.name} again` : variable.name, variable)
  return [...keys]
}

export function saveAgents(world: World, writer: ValueWriter): SavedAgents {
  function saveKind<Member extends Turtle | Link>(
    agents: readonly Member[],
    breeds: readonly Breed<Member>[],
    fields: readonly string[],
    variables: readonly AgentVariable[],
  ): SavedKind {
    const columnOf = (field: string): SavedColumn =>
      writer.column(agents, (agent) => Reflect.get(agent, field) as Value)
    return {
      breedIndexes: new Int32Array(agents.map(({ breed }) => breed.index + 1)),
      breeds: breeds.map(({ name, ownShape, directed }) => ({ name, ownShape, directed })),
      fields: new Map(fields.map((field) => [field, columnOf(field)])),
      variables: new Map(keyed(variables).map(([key, variable]) => [key, columnOf(fieldOf(variable))])),
    }
  }

  const { variables } = world.program
  const turtles = world.turtles.members()
  const links = world.links.members().toSorted((a, b) => a.serial - b.serial)
  return {
    turtles: {
      ...saveKind(
        turtles,
        [world.turtles, ...world.turtleBreeds],
        world.is3d ? SPATIAL_FIELDS : TURTLE_FIELDS,
        variables.turtle,
      ),
      whos: whosOf(turtles),
      patchIndexes: new Int32Array(turtles.map(({ patchIndex }) => patchIndex)),
      arrivals: whosOf(inOrderOfArrival(turtles)),
    },
    links: {
      ...saveKind(links, [world.links, ...world.linkBreeds], LINK_FIELDS, variables.link),
      serials: new Float64Array(links.map(({ serial }) => serial)),
      end1s: whosOf(links.map(({ end1 }) => end1)),
      end2s: whosOf(links.map(({ end2 }) => end2)),
      tieModes: links.map(({ tieMode }) => tieMode),
    },
    nextWho: world.nextWho,
    nextLinkSerial: world.nextLinkSerial,
  }
}

/** Any variable may name any agent, so all are made before one is filled. */
export function makeAgents(world: World, saved: SavedAgents, reader: ValueReader): MadeAgents {
  const turtleBreeds = matchBreeds(saved.turtles, [world.turtles, ...world.turtleBreeds], world.turtleShapes)
  const turtles = Array.from(saved.turtles.whos, (who, row) => {
    const breed = turtleBreeds[saved.turtles.breedIndexes[row]]
    world.nextWho = who
    return breed ? world.createTurtle(breed, world.patches.agents[saved.turtles.patchIndexes[row]]) : null
  })
  for (const who of saved.turtles.arrivals) {
    const turtle = world.turtle(who)
    if (turtle) world.changePatch(turtle, turtle.patchIndex)
  }

  world.links.directed = saved.links.breeds[0].directed
  const linkBreeds = matchBreeds(saved.links, [world.links, ...world.linkBreeds], world.linkShapes)
  const links = Array.from(saved.links.serials, (serial, row) => {
    const breed = linkBreeds[saved.links.breedIndexes[row]]
    const [end1, end2] = [world.turtle(saved.links.end1s[row]), world.turtle(saved.links.end2s[row])]
    if (!breed || !end1 || !end2) return null
    world.nextLinkSerial = serial
    const link = createLink(world, end1, end2, breed)
    setTieMode(world, link, saved.links.tieModes[row])
    reader.linksBySerial.set(serial, link)
    return link
  })
  world.nextWho = saved.nextWho
  world.nextLinkSerial = saved.nextLinkSerial
  return { turtles, links }
}

export function fillAgents(world: World, saved: SavedAgents, made: MadeAgents, reader: ValueReader): void {
  function fillKind(
    agents: (Turtle | Link | null)[],
    { fields, variables }: SavedKind,
    declared: readonly AgentVariable[],
    shapes: ReadonlyMap<string, string>,
  ): void {
    const own = keyed(declared).map(([key, variable]) => [fieldOf(variable), variables.get(key)] as const)
    const columns = [...fields, ...own]
    agents.forEach((agent, row) => {
      if (!agent) return
      for (const [field, column] of columns) if (column) Reflect.set(agent, field, reader.read(column[row]))
      agent.shape = shapes.get(agent.shape) ?? 'default'
      world.dropForeignVariables(agent)
    })
  }
  fillKind(made.turtles, saved.turtles, world.program.variables.turtle, world.turtleShapes)
  fillKind(made.links, saved.links, world.program.variables.link, world.linkShapes)
}

function matchBreeds<Member extends Turtle | Link>(
  saved: SavedKind,
  breeds: readonly Breed<Member>[],
  shapes: ReadonlyMap<string, string>,
): (Breed<Member> | undefined)[] {
  return saved.breeds.map(({ name, ownShape, directed }) => {
    const breed = breeds.find((each) => each.name === name && each.directed === directed)
    if (breed && ownShape !== null) breed.ownShape = shapes.get(ownShape) ?? null
    return breed
  })
}

function whosOf(turtles: readonly Turtle[]): Float64Array {
  return new Float64Array(turtles.map(({ who }) => who))
}

/** Asking the world for its `occupancy` would make it keep one from then on. */
function inOrderOfArrival(turtles: readonly Turtle[]): Turtle[] {
  if (!turtles[0]?.previousHere) return turtles.toSorted((a, b) => a.arrival - b.arrival)
  const ordered: Turtle[] = []
  for (const first of turtles) {
    if (first.previousHere?.nextHere) continue
    for (let turtle: Turtle | null = first; turtle; turtle = turtle.nextHere) ordered.push(turtle)
  }
  return ordered
}
