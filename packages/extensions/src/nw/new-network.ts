import {
  agentSetOf,
  TURTLE,
  type Breed,
  type CommandBlock,
  type Context,
  type Link,
  type RandomGenerator,
  type Turtle,
} from '@bale/engine/extension'
import { askEvenIfEmpty, BASE_COLOR_COUNT, baseColor } from '../common/agents.ts'
import { pollOf, type Poll } from '../common/poll.ts'
import type { Builder } from './graph/generators.ts'

/** Makes the turtles and links of a generated or loaded network. */
export class NewNetwork implements Builder {
  readonly turtles: Turtle[] = []
  readonly directed: boolean
  readonly random: RandomGenerator
  readonly poll: Poll

  constructor(
    private readonly context: Context,
    readonly turtleBreed: Breed<Turtle>,
    readonly linkBreed: Breed<Link>,
  ) {
    this.directed = linkBreed.directed ?? false
    this.random = context.random
    this.poll = pollOf(context)
  }

  addNodes(count: number): void {
    for (let made = 0; made < count; made++) this.addRandomTurtle(this.turtleBreed)
  }

  /** As `create-ordered-turtles` makes them, with no draws. */
  addOrderedNodes(count: number): void {
    for (let index = 0; index < count; index++) this.addTurtle(this.turtleBreed, index, (360 * index) / count)
  }

  addRandomTurtle(breed: Breed<Turtle>): Turtle {
    return this.addTurtle(breed, this.random.nextInt(BASE_COLOR_COUNT), this.random.nextInt(360))
  }

  link(from: number, to: number): void {
    this.context.world.createLink(this.turtles[from], this.turtles[to], this.linkBreed)
    this.poll(10)
  }

  ask(block: CommandBlock | undefined): void {
    askEvenIfEmpty(this.context, agentSetOf(TURTLE, this.turtles), block)
  }

  private addTurtle(breed: Breed<Turtle>, colorIndex: number, heading: number): Turtle {
    const { world } = this.context
    const turtle = world.createTurtle(breed)
    world.set(turtle, 'color', baseColor(colorIndex))
    world.set(turtle, 'heading', heading)
    this.turtles.push(turtle)
    this.poll(10)
    return turtle
  }
}
