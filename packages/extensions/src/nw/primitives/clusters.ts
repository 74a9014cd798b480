import { fail, reporter, type ExtensionPrimitive, type ExtensionPrimitives } from '@bale/engine/extension'
import { maximalCliques } from '../graph/cliques.ts'
import { bicomponents, weakComponents } from '../graph/components.ts'
import { shuffle } from '../graph/graph.ts'
import { louvainCommunities } from '../graph/louvain.ts'
import type { Network } from '../network.ts'
import { networkOf, type NwState } from '../scope.ts'

function inRandomOrder(about: string, find: (network: Network) => readonly number[][]): ExtensionPrimitive<NwState> {
  return reporter({ returns: 'list', about }, (context) => {
    const network = networkOf(context)
    const clusters = find(network).map((nodes) => network.turtleSet(nodes))
    return shuffle(clusters, context.random)
  })
}

function cliquesOf(network: Network): number[][] {
  return network.graph.isUndirected ? network.measure(maximalCliques) : fail('Current graph must be undirected')
}

function biggestCliquesOf(network: Network): number[][] {
  const cliques = cliquesOf(network)
  const size = cliques.reduce((most, clique) => Math.max(most, clique.length), 0)
  return cliques.filter((clique) => clique.length === size)
}

export const clusterPrimitives: ExtensionPrimitives<NwState> = {
  'weak-component-clusters': inRandomOrder(
    "A turtle set for each part of the network that hangs together, whatever the links' directions.",
    (network) => network.measure(weakComponents),
  ),
  'bicomponent-clusters': inRandomOrder(
    'A turtle set for each part that would hang together without any one of its turtles.',
    (network) => network.measure(bicomponents),
  ),
  'maximal-cliques': inRandomOrder(
    'Each set of turtles that are all linked, and to which none can be added.',
    cliquesOf,
  ),
  'biggest-maximal-cliques': inRandomOrder('The largest sets of turtles that are all linked.', biggestCliquesOf),
  'louvain-communities': reporter(
    { returns: 'list', about: 'The turtles, divided into communities of high modularity by the Louvain method.' },
    (context) => {
      const network = networkOf(context)
      return louvainCommunities(network.graph, context.random).map((nodes) => network.turtleSet(nodes))
    },
  ),
}
