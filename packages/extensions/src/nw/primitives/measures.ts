import {
  fail,
  formatValue,
  isAgentSet,
  reporter,
  TURTLE,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import { betweenness, clusteringCoefficient, eigenvectorCentrality, pageRank } from '../graph/centrality.ts'
import type { Graph } from '../graph/graph.ts'
import { modularity } from '../graph/modularity.ts'
import type { Network } from '../network.ts'
import { callerIn, networkOf, type NwContext, type NwState } from '../scope.ts'
import { pathsFor } from './paths.ts'

const OF_TURTLE = { returns: 'number', runBy: 'T' }

function score(scoreAll: (graph: Graph) => Float64Array, about: string): ExtensionPrimitive<NwState> {
  return reporter({ ...OF_TURTLE, about }, (context) => {
    const [network, node] = callerIn(context)
    return network.measure(scoreAll)[node]
  })
}

function closeness(context: NwContext, weight?: string): number {
  const [network, node] = callerIn(context)
  return pathsFor(context, network, weight).closeness(node)
}

function nodesIn(network: Network, community: Value): number[] {
  if (!isAgentSet(community) || community.kind !== TURTLE) {
    return fail(`Each community must be a turtle set, but one is ${formatValue(community, 'readable')}.`)
  }
  return community.members().flatMap((turtle) => network.nodeOf(turtle as Turtle) ?? [])
}

export const measurePrimitives: ExtensionPrimitives<NwState> = {
  'betweenness-centrality': score(
    betweenness,
    'The sum, over all pairs of other turtles, of the share of their shortest paths that pass this one.',
  ),
  'eigenvector-centrality': score(
    eigenvectorCentrality,
    'How well this turtle is linked to well-linked turtles, up to 1.',
  ),
  'page-rank': score(pageRank, 'The share of its time that a random walker on the network would spend at this turtle.'),
  'closeness-centrality': reporter(
    { ...OF_TURTLE, about: 'One over the mean distance to the turtles that this one can reach.' },
    closeness,
  ),
  'weighted-closeness-centrality': reporter(
    { ...OF_TURTLE, inputs: 'symbol', about: 'The closeness, with a link variable as the length of each link.' },
    closeness,
  ),
  'clustering-coefficient': reporter(
    { ...OF_TURTLE, about: "The share of the possible links among this turtle's neighbours that exist." },
    (context) => {
      const [network, node] = callerIn(context)
      return clusteringCoefficient(network.graph, node)
    },
  ),
  modularity: reporter(
    {
      inputs: 'list',
      returns: 'number',
      about: 'How much more the links keep within these turtle sets than by chance.',
    },
    (context, communities: List) => {
      const network = networkOf(context)
      return modularity(
        network.graph,
        communities.map((community) => nodesIn(network, community)),
      )
    },
  ),
}
