import {
  command,
  fail,
  type AgentSet,
  type CommandBlock,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Link,
  type Turtle,
} from '@bale/engine/extension'
import { requireBreed, turtleCount } from '../../common/agents.ts'
import { preferentialAttachment, randomNetwork, ring, star, wattsStrogatz, wheel } from '../graph/generators.ts'
import { lattice, smallWorld, type Grid } from '../graph/lattices.ts'
import { NewNetwork } from '../new-network.ts'
import type { NwState } from '../scope.ts'

/** A command that takes a turtle breed and a link breed, then `inputs`, then perhaps a block for the new turtles. */
function generator(
  inputs: string,
  about: string,
  generate: (network: NewNetwork, ...inputs: never[]) => void,
): ExtensionPrimitive<NwState> {
  const inputCount = inputs.split(' ').length
  return command(
    { inputs: `turtleset linkset ${inputs} command-block?`, blockRunBy: 'T', effect: 'runs-code', about },
    (context, turtles: AgentSet<Turtle>, links: AgentSet<Link>, ...rest: never[]) => {
      const network = new NewNetwork(context, requireBreed(turtles), requireBreed(links))
      generate(network, ...rest.slice(0, inputCount))
      network.ask(rest[inputCount] as CommandBlock | undefined)
    },
  )
}

function nodeCount(count: number, fewest: number): number {
  if (!(count >= fewest)) fail(`The number of nodes in the generated network must be at least ${fewest}.`)
  return turtleCount(count)
}

function probability(chance: number): number {
  return chance >= 0 && chance <= 1 ? chance : fail('The probability must be from 0 to 1.')
}

function gridOf(rows: number, columns: number, wraps: boolean): Grid {
  if (!(rows >= 2 && columns >= 2)) fail('The lattice must have at least 2 rows and 2 columns.')
  turtleCount(Math.trunc(rows) * Math.trunc(columns))
  return { rows: Math.trunc(rows), columns: Math.trunc(columns), wraps }
}

function wheelGenerator(spokes: 'inward' | 'outward' | null, about: string): ExtensionPrimitive<NwState> {
  return generator('number', about, (network, count: number) => {
    const wanted = spokes === null ? 'an undirected' : 'a directed'
    if (network.directed !== (spokes !== null)) fail(`Expected ${wanted} link breed for this wheel.`)
    wheel(network, nodeCount(count, 4), spokes ?? 'inward')
  })
}

export const generatorPrimitives: ExtensionPrimitives<NwState> = {
  'generate-preferential-attachment': generator(
    'number number',
    'Makes so many turtles, each with so many links to earlier ones, favouring those that have most.',
    (network, count: number, degree: number) => {
      const [nodes, minDegree] = [nodeCount(count, 1), Math.trunc(degree)]
      if (!(minDegree >= 1)) fail('The minimum degree must be at least 1.')
      if (nodes <= minDegree) fail('The number of nodes must be larger than the minimum degree.')
      preferentialAttachment(network, nodes, minDegree)
    },
  ),
  'generate-random': generator(
    'number number',
    'Makes so many turtles, and links each pair with this probability.',
    (network, count: number, chance: number) => randomNetwork(network, nodeCount(count, 1), probability(chance)),
  ),
  'generate-watts-strogatz': generator(
    'number number number',
    'Makes a ring of turtles, each linked to so many on either side, and rewires each link with this probability.',
    (network, count: number, neighborhood: number, chance: number) => {
      const [nodes, reach, rewireChance] = [nodeCount(count, 1), Math.trunc(neighborhood), probability(chance)]
      if (!(reach >= 0 && 2 * reach < nodes))
        fail('The neighborhood size must be from 0 to less than half the number of nodes.')
      network.addOrderedNodes(nodes)
      wattsStrogatz(network, nodes, reach, rewireChance)
    },
  ),
  'generate-small-world': generator(
    'number number number boolean',
    'Makes a lattice of so many rows and columns, with long links that a higher exponent keeps shorter. It may wrap.',
    (network, rows: number, columns: number, exponent: number, wraps: boolean) => {
      if (!(exponent >= 0)) fail('The clustering exponent cannot be negative.')
      smallWorld(network, gridOf(rows, columns, wraps), exponent)
    },
  ),
  'generate-lattice-2d': generator(
    'number number boolean',
    'Makes a lattice of so many rows and columns, which may wrap.',
    (network, rows: number, columns: number, wraps: boolean) => lattice(network, gridOf(rows, columns, wraps)),
  ),
  'generate-ring': generator('number', 'Makes a ring of so many turtles.', (network, count: number) =>
    ring(network, nodeCount(count, 3)),
  ),
  'generate-star': generator('number', 'Makes so many turtles, all linked to the first.', (network, count: number) =>
    star(network, nodeCount(count, 1)),
  ),
  'generate-wheel': wheelGenerator(null, 'Makes a ring of turtles, all linked to one more at the hub.'),
  'generate-wheel-inward': wheelGenerator('inward', 'Makes a wheel of directed links whose spokes lead to the hub.'),
  'generate-wheel-outward': wheelGenerator('outward', 'Makes a wheel of directed links whose spokes leave the hub.'),
}
