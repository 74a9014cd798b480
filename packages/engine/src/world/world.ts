import type { AgentVariable, BreedDeclaration, Program } from '@bale/lang'
import type { ViewWidget } from '@bale/model'
import type { Graphics, WorldGeometry } from '../host.ts'
import { RandomGenerator } from '../random/generator.ts'
import { Space } from '../space/space.ts'
import { fieldOf, LINK, TURTLE, type Agent, type Located } from './agent.ts'
import { AllPatches } from './all-patches.ts'
import { Breed } from './breed.ts'
import { NumberColumn, ValueColumn, type Column } from './column.ts'
import { Drawing } from './drawing.ts'
import { compareLinks, type Link } from './link.ts'
import { clearLinks, createLink, killLink } from './linking.ts'
import { NEIGHBOR_OFFSETS, Neighborhood } from './neighborhood.ts'
import type { Observer } from './observer.ts'
import { Occupancy } from './occupancy.ts'
import { checkedTopology, newPatches, TORUS } from './grid.ts'
import type { Patch } from './patch.ts'
import { Topology, type Bounds, type Wrapping } from './topology.ts'
import { NO_LINKS, WHITE, type Turtle } from './turtle.ts'
import { ownsVariable } from './variables.ts'

export type Perspective = 'observe' | 'ride' | 'follow' | 'watch'

/** A model's own subclasses, with a field for each variable that it declares. */
export interface AgentClasses {
  Observer: typeof Observer
  Turtle: typeof Turtle
  Link: typeof Link
}

export interface WorldOptions {
  program: Program
  view: ViewWidget
  classes: AgentClasses
  graphics: Graphics
  turtleShapes: readonly string[]
  linkShapes: readonly string[]
  /** Whether a patch variable is expected to hold numbers. A wrong guess costs only time. */
  isNumeric: (variable: AgentVariable) => boolean
}

/** The agents and their variables. */
export class World {
  readonly program: Program
  readonly classes: AgentClasses
  readonly observer: Observer
  readonly turtles: Breed<Turtle>
  readonly turtleBreeds: readonly Breed<Turtle>[]
  readonly links: Breed<Link>
  readonly linkBreeds: readonly Breed<Link>[]
  readonly patches = new AllPatches()
  readonly pcolor = new NumberColumn(0)
  readonly plabel = new ValueColumn('')
  readonly plabelColor = new NumberColumn(WHITE)
  /** Every patch variable but the coordinates, by name. */
  readonly columns = new Map<string, Column>()
  /** How often each variable that only links have was set, by name. Code counts only in a model with extensions. */
  readonly linkWrites = new Map<string, { count: number }>()
  readonly drawing: Drawing
  /** Null in 2D. */
  readonly space: Space | null
  /** Each shape's name in lower case, mapped to itself so that agents share one string. */
  readonly turtleShapes: ReadonlyMap<string, string>
  readonly linkShapes: ReadonlyMap<string, string>

  readonly mainRandom = new RandomGenerator(0)
  /** The generator of whatever is running: the main one, unless that is a monitor, plot code or a local block. */
  random = this.mainRandom

  topology: Topology
  patchSize: number
  /** -1 until `reset-ticks`. */
  ticks = -1
  perspective: Perspective = 'observe'
  subject: Agent | null = null
  nextWho = 0
  nextLinkSerial = 0
  unbreededLinkCount = 0
  tiedLinkCount = 0

  private readonly graphics: Graphics
  private trackedOccupancy: Occupancy | null = null
  private arrivalCount = 0
  private allNeighbors: Neighborhood | null = null
  private fourNeighbors: Neighborhood | null = null
  private sixNeighbors: Neighborhood | null = null

  constructor({ program, view, classes, graphics, turtleShapes, linkShapes, isNumeric }: WorldOptions) {
    this.program = program
    this.classes = classes
    this.graphics = graphics
    this.observer = new classes.Observer()
    this.space = program.dialect.is3d ? new Space(this, graphics) : null
    this.drawing = this.space?.drawing ?? new Drawing(graphics)
    this.turtleShapes = shapeTable(turtleShapes)
    this.linkShapes = shapeTable(linkShapes)
    this.turtles = turtleBreed({ index: -1, plural: 'turtles', singular: 'turtle' })
    this.turtleBreeds = program.turtleBreeds.map((breed) => turtleBreed(breed, this.turtles))
    this.links = new Breed({
      kind: LINK,
      index: -1,
      plural: 'links',
      singular: 'link',
      directed: null,
      compare: compareLinks,
    })
    this.linkBreeds = program.linkBreeds.map(
      (breed) => new Breed({ ...breed, kind: LINK, compare: compareLinks, whole: this.links }),
    )

    this.columns.set('pcolor', this.pcolor).set('plabel', this.plabel).set('plabel-color', this.plabelColor)
    for (const variable of program.variables.patch) {
      this.columns.set(variable.name, isNumeric(variable) ? new NumberColumn(0) : new ValueColumn(0))
    }
    for (const { name } of [{ name: 'thickness' }, ...program.variables.link]) this.linkWrites.set(name, { count: 0 })
    this.patchSize = view.patchSize
    this.topology = checkedTopology({ ...view, ...view.depth }, this.is3d ? TORUS : view)
    this.createPatches()
    this.rehearseDeath()
  }

  /** Many models never ask who is on a patch, so this is kept up only from the first time that one does. */
  get occupancy(): Occupancy {
    return (this.trackedOccupancy ??= new Occupancy(this.patches.count(), this.turtles.members()))
  }

  get is3d(): boolean {
    return this.space !== null
  }

  get neighbors(): Neighborhood {
    return (this.allNeighbors ??= this.neighborhoodOf(this.is3d ? 26 : 8))
  }

  get neighbors4(): Neighborhood {
    return (this.fourNeighbors ??= this.neighborhoodOf(4))
  }

  get neighbors6(): Neighborhood {
    return (this.sixNeighbors ??= this.neighborhoodOf(6))
  }

  get bounds(): Bounds {
    const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor } = this.topology
    return { minPxcor, maxPxcor, minPycor, maxPycor, ...(this.is3d && { minPzcor, maxPzcor }) }
  }

  get geometry(): WorldGeometry & Bounds {
    const { wrapX, wrapY } = this.topology
    return { ...this.bounds, wrapX, wrapY, patchSize: this.patchSize }
  }

  /** An axis that either lacks is not compared. */
  hasBounds(bounds: Bounds): boolean {
    const own = Object.entries(this.bounds) as [keyof Bounds, number][]
    return own.every(([name, value]) => (bounds[name] ?? value) === value)
  }

  breedOf(declaration: BreedDeclaration): Breed<Turtle> | Breed<Link> {
    return (declaration.kind === 'turtle' ? this.turtleBreeds : this.linkBreeds)[declaration.index]
  }

  patchOf(agent: Located): Patch {
    return this.patches.agents[agent.patchIndex]
  }

  /** Null off the world. In 3D, the patch is in the layer at `pzcor`. */
  patchAt(x: number, y: number, pzcor = 0): Patch | null {
    const index = this.topology.indexAt(x, y)
    if (index < 0) return null
    return this.patches.agents[this.space === null ? index : index + this.topology.startOfLayer(pzcor)]
  }

  turtle(who: number): Turtle | null {
    const turtles = this.turtles.searchable()
    if (turtles.length === 0) return null
    // Who numbers rise by at least one, so this is the right place until turtles die, and a bound after.
    let high = Math.min(who - turtles[0].who, turtles.length - 1) | 0
    let low = who >= turtles[0].who && turtles[high].who === who ? high : 0
    while (low < high) {
      const middle = (low + high) >>> 1
      if (turtles[middle].who < who) low = middle + 1
      else high = middle
    }
    const turtle = turtles[low]
    return turtle.who === who && !turtle.dead ? turtle : null
  }

  /** The turtle with this number, made at the origin if there is none: saved worlds name turtles before defining them. */
  turtleOrRestore(who: number): Turtle {
    this.nextWho = Math.max(this.nextWho, who + 1)
    return this.turtle(who) ?? this.addTurtle(who, this.turtles, this.patchAt(0, 0)!)
  }

  /** Makes a black turtle that faces north at the centre of `patch`. */
  createTurtle(breed: Breed<Turtle>, patch: Patch): Turtle {
    return this.addTurtle(this.nextWho++, breed, patch)
  }

  /** For a living turtle that has come to another patch. */
  changePatch(turtle: Turtle, patchIndex: number): void {
    this.trackedOccupancy?.leave(turtle)
    this.enterPatch(turtle, patchIndex)
  }

  killTurtle(turtle: Turtle): void {
    if (turtle.dead) return
    for (const link of turtle.links.length > 0 ? turtle.links.toReversed() : NO_LINKS) killLink(this, link)
    turtle.dead = true
    this.trackedOccupancy?.leave(turtle)
    // A dead turtle that a list still holds must not keep its neighbours in memory.
    turtle.previousHere = turtle.nextHere = null
    this.turtles.remove(turtle)
    if (turtle.breed !== this.turtles) turtle.breed.remove(turtle)
    if (this.subject === turtle) this.resetPerspective()
  }

  /** Zeroes the breed variables that an agent's new breed lacks. */
  dropForeignVariables(agent: Turtle | Link): void {
    for (const variable of this.program.variables[agent.kind === TURTLE ? 'turtle' : 'link']) {
      if (!ownsVariable(agent, variable)) agent[fieldOf(variable)] = 0
    }
  }

  setPerspective(perspective: Perspective, subject: Agent | null): void {
    if (perspective === 'observe' || perspective === 'watch') this.space?.resetEye()
    this.perspective = perspective
    this.subject = subject
  }

  resetPerspective(): void {
    this.setPerspective('observe', null)
  }

  clearTurtles(): void {
    this.killAllTurtles()
    this.nextWho = 0
  }

  clearPatches(): void {
    for (const column of this.columns.values()) column.reset(this.patches.count())
  }

  /** Makes new patches, which kills all turtles and clears the drawing. Who numbers go on. */
  resize(bounds: Bounds): void {
    const flat = { minPzcor: undefined, maxPzcor: undefined }
    const topology = checkedTopology(this.is3d ? { ...this.bounds, ...bounds } : { ...bounds, ...flat }, this.topology)
    this.killAllTurtles()
    this.resetPerspective()
    this.drawing.clear()
    // A variable may still hold an old patch, through any number of resizes. Every world has a first patch.
    for (const patch of this.patches.agents) patch.patchIndex = 0
    this.topology = topology
    this.createPatches()
  }

  setWrapping(wrapping: Wrapping): void {
    if (this.is3d) return
    this.topology = new Topology(this.topology, wrapping)
    this.geometryChanged()
  }

  setPatchSize(patchSize: number): void {
    this.patchSize = patchSize
    this.graphics.setGeometry(this.geometry)
  }

  /**
   * V8 compiles a field that has never changed as a constant, and throws that code away when it does. Without this, a
   * model's first death or second `setup` would cost it all its compiled code.
   */
  private rehearseDeath(): void {
    const [first, second] = [0, 1].map(() => this.createTurtle(this.turtles, this.patches.agents[0]))
    createLink(this, first, second, this.links)
    this.clearTurtles()
  }

  private addTurtle(who: number, breed: Breed<Turtle>, patch: Patch): Turtle {
    const turtle = new this.classes.Turtle(who, breed)
    turtle.startOn(patch)
    this.enterPatch(turtle, patch.patchIndex)
    this.turtles.add(turtle)
    if (breed !== this.turtles) breed.add(turtle)
    return turtle
  }

  private enterPatch(turtle: Turtle, patchIndex: number): void {
    if (this.trackedOccupancy !== null) return this.trackedOccupancy.enter(turtle, patchIndex)
    turtle.patchIndex = patchIndex
    turtle.arrival = this.arrivalCount++
  }

  private killAllTurtles(): void {
    clearLinks(this)
    for (const turtle of this.turtles.members()) {
      turtle.dead = true
      turtle.previousHere = turtle.nextHere = null
    }
    if (this.turtles.count() > 0) this.trackedOccupancy?.clear()
    for (const breed of [this.turtles, ...this.turtleBreeds]) breed.clear()
    if (this.subject?.dead) this.resetPerspective()
  }

  private createPatches(): void {
    this.patches.agents = newPatches(this.topology, this.is3d)
    this.space?.resetEye()
    this.trackedOccupancy = null
    this.clearPatches()
    this.geometryChanged()
  }

  private neighborhoodOf(size: keyof typeof NEIGHBOR_OFFSETS): Neighborhood {
    return new Neighborhood(this.topology, this.patches.agents, NEIGHBOR_OFFSETS[size], this.is3d)
  }

  private geometryChanged(): void {
    this.allNeighbors = this.fourNeighbors = this.sixNeighbors = null
    this.graphics.setGeometry(this.geometry)
  }
}

function turtleBreed(
  { index, plural, singular }: Pick<BreedDeclaration, 'index' | 'plural' | 'singular'>,
  whole?: Breed<Turtle>,
): Breed<Turtle> {
  return new Breed<Turtle>({ kind: TURTLE, index, plural, singular, directed: null, compare: compareTurtles, whole })
}

function compareTurtles(a: Turtle, b: Turtle): number {
  return a.who - b.who
}

function shapeTable(names: readonly string[]): Map<string, string> {
  return new Map(names.map((name) => [name.toLowerCase(), name.toLowerCase()]))
}
