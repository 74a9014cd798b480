import { neighbors, nodesOf, type Graph } from './graph.ts'

/** Bron and Kerbosch's search, with pivots. Each clique is in ascending order. */
export function maximalCliques(graph: Graph): number[][] {
  const arcs = graph.arcs('any')
  const nodes = nodesOf(graph)
  const circles = nodes.map((node) => new Set(neighbors(arcs, node)))
  const cliques: number[][] = []
  const linkedTo = (node: number, among: Iterable<number>): number[] =>
    [...among].filter((other) => circles[node].has(other))

  /** A clique must hold the pivot or a node not linked to it, so the best pivot is linked to the most candidates. */
  function worthTrying(candidates: number[], tried: number[]): number[] {
    let fewest = candidates
    for (const pivot of [...tried, ...candidates]) {
      const unlinked = candidates.filter((other) => !circles[pivot].has(other))
      if (unlinked.length < fewest.length) fewest = unlinked
      graph.poll(1 + candidates.length)
      if (fewest.length <= 1) break
    }
    return fewest
  }

  function extend(clique: number[], candidates: number[], tried: number[]): void {
    if (candidates.length === 0 && tried.length === 0) cliques.push(clique.sort((a, b) => a - b))
    const left = new Set(candidates)
    for (const node of worthTrying(candidates, tried)) {
      left.delete(node)
      extend([...clique, node], linkedTo(node, left), linkedTo(node, tried))
      tried.push(node)
    }
  }

  // With hubs last, no search starts from many candidates.
  const isStarted = new Uint8Array(graph.nodeCount)
  for (const node of nodes.toSorted((a, b) => circles[a].size - circles[b].size)) {
    const circle = [...circles[node]]
    const later = circle.filter((other) => !isStarted[other])
    const earlier = circle.filter((other) => isStarted[other])
    extend([node], later, earlier)
    isStarted[node] = 1
  }
  return cliques
}
