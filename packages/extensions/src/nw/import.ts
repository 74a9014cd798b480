import { RuntimeError, type Breed, type Link, type Turtle, type Value, type WorldAccess } from '@bale/engine/extension'
import {
  parseAttribute,
  type Attribute,
  type Attributes,
  type FileEdge,
  type NetworkFile,
} from './formats/network-file.ts'
import type { NewNetwork } from './new-network.ts'

/** Set when an agent is made, or never. */
const FIXED = new Set(['who', 'breed', 'end1', 'end2'])
const COLORS = new Set(['color', 'label-color'])
/** The built-in variables that refuse text. */
const NEVER_TEXT = new Set([...COLORS, 'heading', 'xcor', 'ycor', 'zcor', 'size', 'pen-size', 'thickness', 'hidden?'])

/** Makes a file's agents, and gives the edges whose breed overruled their directedness. */
export function importNetwork(
  world: WorldAccess,
  made: NewNetwork,
  file: NetworkFile,
  directedByDefault: boolean,
): FileEdge[] {
  const turtles = new Map<string, Turtle>()
  const turtleFor = (id: string, attributes: Attributes = new Map()): Turtle => {
    const turtle =
      turtles.get(id) ?? made.addRandomTurtle(breedNamed(attributes, world.turtleBreeds) ?? made.turtleBreed)
    if (!turtles.has(id) && world.has(turtle, 'id')) world.set(turtle, 'id', id)
    turtles.set(id, turtle)
    assign(world, turtle, attributes)
    return turtle
  }
  for (const { id, attributes } of file.nodes) turtleFor(id, attributes)

  const overruled: FileEdge[] = []
  for (const edge of file.edges) {
    const [from, to] = [edge.source, edge.target].map((id) => turtles.get(id) ?? turtleFor(id))
    // A turtle cannot link with itself.
    if (from === to) continue
    const breed = breedNamed(edge.attributes, world.linkBreeds) ?? made.linkBreed
    const directed = breed.directed ?? edge.directed ?? directedByDefault
    if (edge.directed === !directed) overruled.push(edge)
    const link = world.createLink(from, to, breed, directed)
    if (link) assign(world, link, edge.attributes)
    made.poll(10 * (1 + edge.attributes.size))
  }
  return overruled
}

function breedNamed<Member extends Turtle | Link>(
  attributes: Attributes,
  breeds: readonly Breed<Member>[],
): Breed<Member> | undefined {
  const name = attributes.get('breed')
  return typeof name === 'string' ? breeds.find((breed) => breed.name === name.toLowerCase()) : undefined
}

/** Other programs have shapes and positions of their own, so a value that a built-in variable refuses is passed over. */
function assign(world: WorldAccess, agent: Turtle | Link, attributes: Attributes): void {
  const set = (name: string, value: Value): void => {
    try {
      world.set(agent, name, value)
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error
    }
  }
  if (attributes.size === 0) return
  // In the agent's order, in which it is put in place before its pen goes down.
  for (const name of world.variablesOf(agent)) {
    const value = attributes.get(name)
    if (value !== undefined && !FIXED.has(name)) set(name, valueFor(name, value))
  }
}

function valueFor(name: string, value: Attribute): Value {
  if (typeof value !== 'string' || !NEVER_TEXT.has(name)) return value
  const channels = COLORS.has(name) ? /^\[(.*)\]$/.exec(value)?.[1].split(' ') : undefined
  return channels?.map((channel) => parseAttribute(channel, 'double')) ?? parseAttribute(value, null)
}
