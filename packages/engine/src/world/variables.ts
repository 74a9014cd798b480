import type { AgentVariable } from '@bale/lang'
import { wrapColor } from '@bale/paint'
import { raise, RuntimeError } from '../errors.ts'
import type { Color } from '../host.ts'
import type { SpatialTurtle } from '../space/agents.ts'
import { orient, setCoordinate } from '../space/motion.ts'
import { formatValue } from '../values/format.ts'
import { isAgentSet, isList, type List, type Value } from '../values/value.ts'
import { fieldOf, LINK, OBSERVER, TURTLE, type Actor, type Agent, type Located } from './agent.ts'
import { Breed } from './breed.ts'
import type { Link } from './link.ts'
import { setLinkBreed, setTieMode } from './linking.ts'
import { moveByShortestWay, refuseMove, turnTo } from './motion.ts'
import type { Turtle } from './turtle.ts'
import type { World } from './world.ts'

// Built-in variables are read straight from their fields, and written through a setter that checks the value.

type Setter<Owner> = (world: World, agent: Owner, value: Value) => void

/** The field of each built-in variable whose name is not the field's. */
const RENAMED_FIELDS: Readonly<Record<string, string>> = {
  'label-color': 'labelColor',
  'hidden?': 'hidden',
  'pen-size': 'penSize',
  'pen-mode': 'penMode',
  'tie-mode': 'tieMode',
}

/** The field that holds a variable. Patch variables other than the coordinates are in columns instead. */
export function fieldName(variable: AgentVariable): string {
  return variable.isBuiltIn ? (RENAMED_FIELDS[variable.name] ?? variable.name) : fieldOf(variable)
}

const sharedSetters: Record<string, Setter<Turtle | Link>> = {
  color(_world, agent, value) {
    agent.color = asColor(agent, 'COLOR', value)
  },
  label(_world, agent, value) {
    agent.label = value
  },
  'label-color'(_world, agent, value) {
    agent.labelColor = asColor(agent, 'LABEL-COLOR', value)
  },
  'hidden?'(_world, agent, value) {
    agent.hidden = typeof value === 'boolean' ? value : refuse(agent, 'HIDDEN?', 'true/false', value)
  },
  shape(world, agent, value) {
    agent.shape = shapeNamed(
      agent.kind === TURTLE ? world.turtleShapes : world.linkShapes,
      asString(agent, 'SHAPE', value),
    )
  },
  breed(world, agent, value) {
    if (!isAgentSet(value)) refuse(agent, 'BREED', 'agentset', value)
    const isBreed = value instanceof Breed && value.kind === agent.kind
    if (!isBreed) raise(`You can't set BREED to a non-${agent.kind === LINK ? 'link-' : ''}breed agentset.`)
    if (agent.kind === TURTLE) setTurtleBreed(world, agent, value as Breed<Turtle>)
    else setLinkBreed(world, agent, value as Breed<Link>)
  },
}

const turtleSetters: Record<string, Setter<Turtle>> = {
  who: () => raise("you can't change a turtle's who number"),
  heading(world, turtle, value) {
    turnTo(world, turtle, asNumber(turtle, 'HEADING', value))
  },
  xcor(world, turtle, value) {
    if (!moveByShortestWay(world, turtle, asNumber(turtle, 'XCOR', value), turtle.ycor)) refuseMove()
  },
  ycor(world, turtle, value) {
    if (!moveByShortestWay(world, turtle, turtle.xcor, asNumber(turtle, 'YCOR', value))) refuseMove()
  },
  size(_world, turtle, value) {
    turtle.size = asNumber(turtle, 'SIZE', value)
  },
  'pen-size'(_world, turtle, value) {
    turtle.penSize = asNumber(turtle, 'PEN-SIZE', value)
  },
  'pen-mode'(_world, turtle, value) {
    turtle.penMode = asString(turtle, 'PEN-MODE', value)
  },
}

const linkSetters: Record<string, Setter<Link>> = {
  end1: () => raise("you can't change a link's endpoints"),
  end2: () => raise("you can't change a link's endpoints"),
  thickness(_world, link, value) {
    link.thickness = asNumber(link, 'THICKNESS', value)
  },
  'tie-mode'(world, link, value) {
    setTieMode(world, link, asString(link, 'TIE-MODE', value))
  },
}

const patchSetters: Record<string, Setter<Located>> = {
  pxcor: () => raise("you can't change a patch's coordinates"),
  pycor: () => raise("you can't change a patch's coordinates"),
  pcolor(world, agent, value) {
    world.pcolor.set(agent.patchIndex, asColor(world.patchOf(agent), 'PCOLOR', value))
  },
  plabel(world, agent, value) {
    world.plabel.set(agent.patchIndex, value)
  },
  'plabel-color'(world, agent, value) {
    world.plabelColor.set(agent.patchIndex, asColor(world.patchOf(agent), 'PLABEL-COLOR', value))
  },
}

const spatialSetters: Record<string, Setter<SpatialTurtle>> = {
  heading: (world, turtle, value) => orient(world, turtle, { heading: asNumber(turtle, 'HEADING', value) }),
  pitch: (world, turtle, value) => orient(world, turtle, { pitch: asNumber(turtle, 'PITCH', value) }),
  roll: (world, turtle, value) => orient(world, turtle, { roll: asNumber(turtle, 'ROLL', value) }),
  xcor: (world, turtle, value) => setCoordinate(world, turtle, 'x', asNumber(turtle, 'XCOR', value)),
  ycor: (world, turtle, value) => setCoordinate(world, turtle, 'y', asNumber(turtle, 'YCOR', value)),
  zcor: (world, turtle, value) => setCoordinate(world, turtle, 'z', asNumber(turtle, 'ZCOR', value)),
  pzcor: patchSetters.pxcor,
}

/** By name. The caller sees to it that the agent is of a kind that has the variable. */
export const builtInSetters = { ...sharedSetters, ...turtleSetters, ...linkSetters, ...patchSetters } as Readonly<
  Record<string, Setter<Agent>>
>

export function setterOf({ is3d }: World, { name }: AgentVariable): Setter<Agent> {
  return is3d && Object.hasOwn(spatialSetters, name) ? (spatialSetters[name] as Setter<Agent>) : builtInSetters[name]
}

export function ownsVariable(agent: Turtle | Link, variable: AgentVariable): boolean {
  return variable.breeds.length === 0 || variable.breeds.some(({ index }) => index === agent.breed.index)
}

export function notOwned(agent: Turtle | Link, variable: AgentVariable): RuntimeError {
  return new RuntimeError(
    `${agent.breed.name.toUpperCase()} breed does not own variable ${variable.name.toUpperCase()}`,
  )
}

/** Reads any variable of an agent that has it. Compiled code does not come this way. */
export function getVariable(world: World, actor: Actor, variable: AgentVariable): Value {
  const column = variable.owner === 'patch' && world.columns.get(variable.name)
  if (column) return column.get((actor as Located).patchIndex)
  return Reflect.get(variable.owner === 'patch' ? world.patchOf(actor as Located) : actor, fieldName(variable)) as Value
}

/**
 * Writes any variable of an agent of the right kind. A widget's limits on its global are not applied here.
 * @throws RuntimeError
 */
export function setVariable(world: World, actor: Actor, variable: AgentVariable, value: Value): void {
  const writes = world.linkWrites.get(variable.name)
  if (writes) writes.count++
  if (variable.isBuiltIn) return setterOf(world, variable)(world, actor as Agent, value)
  if (variable.owner === 'patch') return world.columns.get(variable.name)!.set((actor as Located).patchIndex, value)
  const owner = actor as Exclude<Actor, { kind: 2 }>
  if (owner.kind !== OBSERVER && !ownsVariable(owner, variable)) throw notOwned(owner, variable)
  owner[fieldOf(variable)] = value
}

export function shapeNamed(shapes: ReadonlyMap<string, string>, name: string): string {
  return shapes.get(name) ?? shapes.get(name.toLowerCase()) ?? raise(`"${name}" is not a currently defined shape.`)
}

function setTurtleBreed(world: World, turtle: Turtle, breed: Breed<Turtle>): void {
  const old = turtle.breed
  if (breed === old || turtle.dead) return
  turtle.breed = breed
  turtle.shape = breed.defaultShape
  world.dropForeignVariables(turtle)
  if (old !== world.turtles) old.remove(turtle)
  if (breed !== world.turtles) breed.add(turtle)
}

function asColor(agent: Agent, name: string, value: Value): Color {
  if (typeof value === 'number') return wrapColor(value)
  return isList(value) ? checkedRgb(value) : refuse(agent, name, 'number', value)
}

export function checkedRgb(list: List): readonly number[] {
  const isRgb = (list.length === 3 || list.length === 4) && list.every((channel) => typeof channel === 'number')
  if (!isRgb) raise('An rgb list must contain 3 or 4 numbers 0-255')
  // Channels are truncated before they are checked.
  if (list.some((channel) => channel <= -1 || channel >= 256)) raise('RGB values must be 0-255')
  return list
}

function asNumber(agent: Agent, name: string, value: Value): number {
  return typeof value === 'number' ? value : refuse(agent, name, 'number', value)
}

function asString(agent: Agent, name: string, value: Value): string {
  return typeof value === 'string' ? value : refuse(agent, name, 'string', value)
}

function refuse(agent: Agent, name: string, wanted: string, value: Value): never {
  return raise(`can't set ${agent.noun} variable ${name} to non-${wanted} ${formatValue(value)}`)
}
