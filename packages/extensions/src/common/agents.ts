import {
  fail,
  limits,
  requireWithinLimit,
  type AgentSet,
  type Breed,
  type CommandBlock,
  type Context,
  type Link,
  type Turtle,
} from '@bale/engine/extension'

/** `turtles` and `links` count as breeds. */
export function requireBreed<Member extends Turtle | Link>(agents: AgentSet<Member>): Breed<Member> {
  return agents.name === null
    ? fail('Expected a breed, but got an agentset that is not one.')
    : (agents as Breed<Member>)
}

/** The number of turtles that a primitive was asked to make. */
export function turtleCount(count: number): number {
  requireWithinLimit(count, limits.turtlesAtOnce, 'turtles')
  return Math.trunc(count)
}

/** The colour that NetLogo gives its turtles in turn, or at random. */
export function baseColor(index: number): number {
  return 5 + 10 * (index % BASE_COLOR_COUNT)
}

export const BASE_COLOR_COUNT = 14

/** NetLogo spares only its own creation commands the shuffle for a block that is empty or left out. */
export function askEvenIfEmpty(context: Context, turtles: AgentSet<Turtle>, block: CommandBlock | undefined): void {
  if (block) context.ask(turtles, block)
  else context.shuffled(turtles)
}
