import { type AgentVariable } from '@bale/lang'
import { raise } from '../errors.ts'
import type { DecodedImage, DrawingMark, WorldGeometry } from '../host.ts'
import { describeView } from '../io/images/describe-view.ts'
import { importWorld } from '../io/world-file/import-world.ts'
import { importPatchColors } from '../io/images/import-pcolors.ts'
import type { Runtime } from '../runtime.ts'
import { wrongAgent } from '../values/checks.ts'
import type { Value } from '../values/value.ts'
import { LINK, TURTLE, type Actor } from '../world/agent.ts'
import type { AgentSet } from '../world/agentset.ts'
import type { Breed } from '../world/breed.ts'
import { motionIn } from '../world/layouts.ts'
import type { Link } from '../world/link.ts'
import { createLink, findLink, requireLinkable } from '../world/linking.ts'
import { refuseMove } from '../world/motion.ts'
import type { Observer } from '../world/observer.ts'
import type { Patch } from '../world/patch.ts'
import type { Turtle } from '../world/turtle.ts'
import { getVariable, notOwned, ownsVariable, setVariable } from '../world/variables.ts'
import type { World } from '../world/world.ts'

/** The world as an extension sees it. Agents' fields may be read freely, and are changed through `set`. */
export class WorldAccess {
  private readonly world: World

  constructor(private readonly runtime: Runtime) {
    this.world = runtime.world
  }

  get observer(): Observer {
    return this.world.observer
  }

  get turtles(): Breed<Turtle> {
    return this.world.turtles
  }

  get patches(): AgentSet<Patch> {
    return this.world.patches
  }

  get links(): Breed<Link> {
    return this.world.links
  }

  get turtleBreeds(): readonly Breed<Turtle>[] {
    return this.world.turtleBreeds
  }

  get linkBreeds(): readonly Breed<Link>[] {
    return this.world.linkBreeds
  }

  get geometry(): WorldGeometry {
    return this.world.geometry
  }

  get is3d(): boolean {
    return this.world.is3d
  }

  /** -1 until `reset-ticks`. */
  get ticks(): number {
    return this.world.ticks
  }

  /** Plots are not updated. */
  set ticks(ticks: number) {
    this.world.ticks = ticks
  }

  /** Rises with every link made. With a set's count, it tells whether the links have changed. */
  get linksMade(): number {
    return this.world.nextLinkSerial
  }

  /** Rises whenever any link's variable of this name, in lower case, is set. NaN for those that turtles have too. */
  writesToLinkVariable(name: string): number {
    return this.world.linkWrites.get(name)?.count ?? NaN
  }

  /** Null off the world. */
  patchAt(x: number, y: number): Patch | null {
    return this.world.patchAt(x, y)
  }

  /** A black turtle that faces north. Nothing is drawn from the generator. */
  createTurtle(breed: Breed<Turtle>, x = 0, y = 0): Turtle {
    const { world } = this
    const turtle = world.createTurtle(breed, world.patchAt(x, y) ?? refuseMove())
    if (x !== 0 || y !== 0) motionIn(world).moveTo(world, turtle, x, y)
    return turtle
  }

  /** Null if the link is there already. `from` is always `end1`. `directed` matters only for the breed `links`. */
  createLink(from: Turtle, to: Turtle, breed: Breed<Link>, directed = breed.directed ?? false): Link | null {
    if (from === to) raise('A turtle cannot link with itself.')
    requireLinkable(this.world, breed, directed)
    breed.directed = directed
    return findLink(from, to, breed) ? null : createLink(this.world, from, to, breed)
  }

  /** The names of the agent's own variables, built-in ones first. */
  variablesOf(agent: Actor): string[] {
    const kind = 1 << agent.kind
    const owner = (['observer', 'turtle', 'patch', 'link'] as const)[agent.kind]
    const builtIn = [...this.world.program.dialect.variables.values()].filter(
      (variable) => variable.owner === owner || (variable.owner === 'turtle-or-link' && variable.runBy & kind),
    )
    const declared = this.world.program.variables[owner].filter((variable) => this.isOwnedBy(agent, variable))
    return [...builtIn, ...declared].map(({ name }) => name)
  }

  /** Whether `get` would find this name, in any case. */
  has(agent: Actor, name: string): boolean {
    const variable = this.find(name)
    return variable !== null && (variable.runBy & (1 << agent.kind)) !== 0 && this.isOwnedBy(agent, variable)
  }

  get(agent: Actor, name: string): Value {
    const variable = this.variableFor(agent, name)
    this.runtime.compiler.growers.get(variable)?.release()
    return getVariable(this.world, variable.owner === 'observer' ? this.observer : agent, variable)
  }

  set(agent: Actor, name: string, value: Value): void {
    const variable = this.variableFor(agent, name)
    this.runtime.constraints.get(variable)?.check(value)
    setVariable(this.world, variable.owner === 'observer' ? this.observer : agent, variable, value)
  }

  draw(mark: DrawingMark): void {
    this.world.drawing.mark(mark)
  }

  viewPng(): Uint8Array {
    return this.runtime.host.graphics.viewPng(describeView(this.runtime))
  }

  /** As `import-pcolors` does. */
  importPatchColors(image: DecodedImage, form: 'numbers' | 'rgb'): void {
    importPatchColors(this.world, image, form)
  }

  /** As `import-world` does. `name` stands for the text in messages. */
  importWorld(text: string, name: string): void {
    importWorld(this.runtime, text, name)
  }

  private find(name: string): AgentVariable | null {
    const meaning = this.world.program.lookUp(name) ?? this.world.program.lookUp(name.toLowerCase())
    return meaning?.type === 'variable' ? meaning.variable : null
  }

  private isOwnedBy(agent: Actor, variable: AgentVariable): boolean {
    return (agent.kind !== TURTLE && agent.kind !== LINK) || ownsVariable(agent, variable)
  }

  private variableFor(agent: Actor, name: string): AgentVariable {
    const variable = this.find(name) ?? raise(`There is no variable called ${name.toUpperCase()}.`)
    if ((variable.runBy & (1 << agent.kind)) === 0) throw wrongAgent(agent, variable.runBy)
    if (!this.isOwnedBy(agent, variable)) throw notOwned(agent as Turtle | Link, variable)
    return variable
  }
}
