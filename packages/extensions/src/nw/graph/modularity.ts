import { degree, neighbors, type Graph } from './graph.ts'

export function modularity(graph: Graph, communities: readonly (readonly number[])[]): number {
  const [arcsOut, arcsIn] = [graph.arcs('out'), graph.arcs('in')]
  let sum = 0
  for (const community of communities) {
    const members = new Set(community)
    let [inside, incoming, outgoing] = [0, 0, 0]
    for (const node of members) {
      incoming += degree(arcsIn, node)
      outgoing += degree(arcsOut, node)
      for (const other of neighbors(arcsOut, node)) if (members.has(other)) inside++
    }
    sum += shareOfModularity(inside, incoming, outgoing, arcsOut.ends.length)
    graph.poll(outgoing)
  }
  return sum
}

/** From the arcs within a community, ending in it and starting in it. An undirected link is two arcs. */
export function shareOfModularity(inside: number, incoming: number, outgoing: number, arcCount: number): number {
  return arcCount === 0 ? 0 : (inside - (incoming * outgoing) / arcCount) / arcCount
}
