import {
  CompileError,
  Lexer,
  readLiteral,
  readOnlyLiteral,
  type BracedReader,
  type Token,
  type TokenSource,
} from '@bale/lang'
import { raise } from '../errors.ts'
import type { Runtime } from '../runtime.ts'
import { LINK, PATCH, TURTLE, type Agent } from '../world/agent.ts'
import { Snapshot, type AgentSet } from '../world/agentset.ts'
import type { Breed } from '../world/breed.ts'
import type { Link } from '../world/link.ts'
import { linkOrRestore } from '../world/linking.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { isList, type Value } from './value.ts'

/** Where the agents and the extensions' objects that a literal names are found. */
type ValueHome = Pick<Runtime, 'world' | 'extensions'>

/**
 * Reads text that holds one literal, in the readable or the export form. An agent that it names is made if need be.
 * @throws RuntimeError
 */
export function readValue(text: string, model: ValueHome): Value {
  return asRuntimeError(() => readOnlyLiteral(new Lexer(text), bracedReader(model)))
}

/** Like `readValue`, but leaves `lexer` just past the literal. */
export function readNextValue(lexer: Lexer, model: ValueHome): Value {
  return asRuntimeError(() => readLiteral(lexer, bracedReader(model)))
}

function asRuntimeError(read: () => Value): Value {
  try {
    return read()
  } catch (error) {
    if (error instanceof CompileError) raise(error.message)
    throw error
  }
}

function bracedReader(model: ValueHome): BracedReader<Value> {
  return (opening, tokens) =>
    opening.type === '{' ? new BracedValue(model, tokens).read() : model.extensions.readObject(opening.text)
}

/** Reads what follows a `{`, up to and including its `}`. */
class BracedValue {
  private readonly world: World

  constructor(
    private readonly model: ValueHome,
    private readonly tokens: TokenSource,
  ) {
    this.world = model.world
  }

  read(): Agent | AgentSet | null {
    const { world } = this
    const name = this.name()
    if (name === 'breed') return this.closing(this.breed(this.name()))
    if (name === 'all-turtles') return this.closing(world.turtles)
    if (name === 'all-patches') return this.closing(world.patches)
    if (name === 'all-links') return this.closing(world.links)

    const items = this.items()
    if (name === 'turtles')
      return new Snapshot(
        TURTLE,
        items.map((who) => this.turtle(who)),
      )
    if (name === 'patches')
      return new Snapshot(
        PATCH,
        items.map((point) => this.patch(point)),
      )
    if (name === 'links')
      return new Snapshot(
        LINK,
        items.map((ends) => this.memberLink(ends)),
      )
    if (name === 'patch') return this.patch(items)
    if (name === 'turtle' || world.turtleBreeds.some((breed) => breed.singular === name)) return this.turtle(items[0])
    const linkBreed = [world.links, ...world.linkBreeds].find((breed) => breed.singular === name)
    return linkBreed ? this.link(items, linkBreed) : raise(`${name.toUpperCase()} is not an agentset`)
  }

  private items(): Value[] {
    const items: Value[] = []
    for (let token = this.tokens.next(); token.type !== '}'; token = this.tokens.next()) {
      items.push(readLiteral(startingWith(token, this.tokens), bracedReader(this.model)))
    }
    return items
  }

  private name(): string {
    const token = this.tokens.next()
    return token.type === 'name' ? token.name : raise('Expected the name of a kind of agent after {.')
  }

  private closing(set: AgentSet): AgentSet {
    return this.tokens.next().type === '}' ? set : raise('Expected closing brace.')
  }

  private breed(name: string): AgentSet {
    const breeds = [...this.world.turtleBreeds, ...this.world.linkBreeds]
    return breeds.find((breed) => breed.name === name) ?? raise(`${name.toUpperCase()} is not a breed`)
  }

  private turtle(who: Value): Turtle {
    if (typeof who !== 'number' || !Number.isSafeInteger(who) || who < 0) raise('a turtle is named by its who number')
    return this.world.turtleOrRestore(who)
  }

  private patch(point: Value): Agent {
    const [x, y, z = 0] = isList(point) ? point : []
    if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number')
      raise('a patch is named by two numbers')
    return this.world.patchAt(x, y, Math.round(z)) ?? raise(`Invalid patch coordinates ( ${x} , ${y} )`)
  }

  private link([from, to]: readonly Value[], breed: Breed<Link>): Link {
    return linkOrRestore(this.world, this.turtle(from), this.turtle(to), breed)
  }

  private memberLink(item: Value): Link {
    const [from, to, set = null] = isList(item) ? item : []
    const breed = [this.world.links, ...this.world.linkBreeds].find((each) => each === set)
    if (!breed) raise('a link is named by its two ends and its breed')
    return this.link([from, to], breed)
  }
}

function startingWith(first: Token, rest: TokenSource): TokenSource {
  const held = [first]
  return { next: () => held.pop() ?? rest.next() }
}
