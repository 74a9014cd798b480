import {
  command,
  reporter,
  type AgentSet,
  type CommandBlock,
  type ExtensionPrimitives,
  type Link,
  type Turtle,
} from '@bale/engine/extension'
import { Scope, scopeOf, type NwState } from '../scope.ts'

export const contextPrimitives: ExtensionPrimitives<NwState> = {
  'set-context': command(
    {
      inputs: 'turtleset linkset',
      about: 'Makes these turtles, and these links between them, the network to work on.',
    },
    ({ state, world }, turtles: AgentSet<Turtle>, links: AgentSet<Link>) => {
      state.scope = new Scope(world, turtles, links)
    },
  ),
  'get-context': reporter({ returns: 'list', about: 'The turtle set and the link set of the network.' }, (context) => {
    const { turtles, links } = scopeOf(context)
    return [turtles, links]
  }),
  'with-context': command(
    {
      inputs: 'turtleset linkset command-block',
      effect: 'runs-code',
      about: 'Runs the commands on the network of these turtles and links, then goes back to the one before.',
    },
    (context, turtles: AgentSet<Turtle>, links: AgentSet<Link>, block: CommandBlock) => {
      const { state, world } = context
      const outer = state.scope
      state.scope = new Scope(world, turtles, links)
      try {
        context.runBlock(block)
      } finally {
        state.scope = outer
      }
    },
  ),
}
