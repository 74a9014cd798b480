import {
  fail,
  isList,
  namedConstants,
  parseNumber,
  type Breed,
  type List,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import { BASE_COLOR_COUNT, baseColor } from '../common/agents.ts'
import type { PropertyValue } from './formats/vector-data.ts'
import type { Position } from './geometry/envelope.ts'
import { locationOf, worldBounds, type GisContext } from './state.ts'
import { refuse, type VectorDataset, type VectorFeature } from './values.ts'

/** These come from the breed and the place, whatever properties of the same names say. */
const FIXED = new Set(['who', 'breed', 'xcor', 'ycor'])
/** In patches. The world's top and right edges belong to no patch. */
const INSIDE_EDGE = 1e-9

/** Makes turtles of one breed whose variables are filled from features' properties. */
export class TurtleMaker {
  readonly made: Turtle[] = []
  /** Each variable, with the place of its property. */
  private readonly manual = new Map<string, number>()
  private sources: Map<string, number> | null = null

  /** Each of `pairs` names a property and a variable. A property in none fills the variable of its own name. */
  constructor(
    private readonly context: GisContext,
    private readonly breed: Breed<Turtle>,
    private readonly dataset: VectorDataset,
    pairs: List,
  ) {
    for (const pair of pairs) {
      const [property, variable] = isList(pair) && pair.length === 2 ? pair : []
      if (typeof property !== 'string' || typeof variable !== 'string') {
        refuse(pair, 'a list of the name of a property and the name of a variable')
      }
      this.manual.set(variable.toLowerCase(), dataset.placeOf(property))
    }
  }

  /** Nothing is made for a place outside the world. */
  makeAt([gisX, gisY]: Position, feature: VectorFeature): void {
    const { context } = this
    const { world } = context
    const location = locationOf(context, gisX, gisY)
    context.poll(100)
    if (!location) return
    const { maxX, maxY } = worldBounds(context)
    const [x, y] = location
    const turtle = world.createTurtle(this.breed, x < maxX ? x : maxX - INSIDE_EDGE, y < maxY ? y : maxY - INSIDE_EDGE)
    this.made.push(turtle)
    world.set(turtle, 'color', baseColor(context.random.nextInt(BASE_COLOR_COUNT)))
    this.sources ??= this.sourcesFor(turtle)
    for (const [variable, place] of this.sources) {
      const value = feature.values[place]
      if (value !== null) world.set(turtle, variable, valueFor(variable, value))
    }
  }

  private sourcesFor(turtle: Turtle): Map<string, number> {
    const own = this.context.world.variablesOf(turtle)
    const stranger = [...this.manual.keys()].find((variable) => !own.includes(variable))
    if (stranger) fail(`${this.breed.name.toUpperCase()} have no variable called ${stranger.toUpperCase()}.`)
    const taken = new Set(this.manual.values())
    const automatic = this.dataset.properties
      .map(({ name }, place): [string, number] => [name.toLowerCase().replaceAll(' ', '-'), place])
      .filter(([variable, place]) => own.includes(variable) && !FIXED.has(variable) && !taken.has(place))
    return new Map([...automatic, ...this.manual])
  }
}

/** Files have no colours, and often no truth values. */
function valueFor(variable: string, value: PropertyValue): Value {
  if (variable === 'hidden?') return typeof value === 'string' ? value.toLowerCase() === 'true' : Boolean(value)
  const isColorName = (variable === 'color' || variable === 'label-color') && typeof value === 'string'
  return isColorName ? (namedConstants.get(value.toLowerCase()) ?? parseNumber(value) ?? value) : value
}
