import type { Graph, Random } from './graph.ts'
import { startSearch, type Search, type Weights } from './search.ts'

/** For the searches of each direction. Past it, those unused for longest are forgotten. */
const SEARCH_BYTES = 32 * 1024 * 1024
const BYTES_PER_NODE = 16
const FEWEST_SEARCHES = 4

/** Shortest paths under one set of weights. Searches are kept as NetLogo keeps them, since that decides ties. */
export class PathFinder {
  private readonly searches = { out: new Map<number, Search>(), in: new Map<number, Search>() }
  private readonly closenesses = new Map<number, number>()
  private mean: number | null | undefined
  private lastMiss = { source: -1, target: -1 }

  constructor(
    private readonly graph: Graph,
    readonly weights: Weights,
  ) {}

  /** Null if there is no path. */
  distance(source: number, target: number): number | null {
    const found = this.find(source, target)
    return found && found.search.distanceTo(found.isBackward ? source : target)
  }

  /** One of the shortest, at random, with both its ends. */
  path(source: number, target: number, random: Random): number[] | null {
    const found = this.find(source, target)
    if (!found) return null
    const { search, isBackward } = found
    const [farEnd, root] = isBackward ? [source, target] : [target, source]
    const path = [farEnd]
    for (let node = farEnd; node !== root; path.push(node)) {
      const parents = this.parentsOf(node, search, isBackward ? 'out' : 'in')
      node = parents[random.nextInt(parents.length)]
    }
    return isBackward ? path : path.reverse()
  }

  /** An edge for each hop. As in NetLogo, the choice among parallel ones ignores their weights. */
  edgesAlong(path: readonly number[], random: Random): number[] {
    const { starts, ends, edges } = this.graph.arcs('out')
    return path.slice(1).map((next, index) => {
      const parallel: number[] = []
      for (let arc = starts[path[index]]; arc < starts[path[index] + 1]; arc++) {
        if (ends[arc] === next) parallel.push(edges[arc])
      }
      return parallel[random.nextInt(parallel.length)]
    })
  }

  /** The inverse of the mean distance to the nodes that it can reach. */
  closeness(node: number): number {
    let closeness = this.closenesses.get(node)
    if (closeness === undefined) {
      const { distances } = startSearch(this.graph, 'out', node, this.weights).finish()
      const total = distances.reduce((sum, distance) => sum + distance)
      closeness = total === 0 ? 0 : 1 / (total / (distances.length - 1))
      this.closenesses.set(node, closeness)
    }
    return closeness
  }

  /** Null unless there are pairs of nodes, and a path for each. */
  meanDistance(): number | null {
    if (this.mean === undefined) this.mean = this.measureAllPairs()
    return this.mean
  }

  private measureAllPairs(): number | null {
    const { nodeCount } = this.graph
    if (nodeCount < 2) return null
    let total = 0
    for (let source = 0; source < nodeCount; source++) {
      const search = startSearch(this.graph, 'out', source, this.weights).finish()
      if (search.nodes.length < nodeCount) return null
      for (let target = 0; target < nodeCount; target++) total += search.distanceTo(target)
    }
    return total / (nodeCount * (nodeCount - 1))
  }

  private find(source: number, target: number): { search: Search; isBackward: boolean } | null {
    const known = this.findKnown(source, target)
    if (known) return known
    if (source === this.lastMiss.source) this.resume('out', source).reach(target)
    else if (target === this.lastMiss.target) this.resume('in', target).reach(source)
    else this.searchFromBothEnds(source, target)
    this.lastMiss = { source, target }
    return this.findKnown(source, target)
  }

  private findKnown(source: number, target: number): { search: Search; isBackward: boolean } | null {
    const backward = this.searches.in.get(target)
    if (backward?.hasReached(source)) return { search: backward, isBackward: true }
    const forward = this.searches.out.get(source)
    return forward?.hasReached(target) ? { search: forward, isBackward: false } : null
  }

  /** The search that is further out has less left to do. */
  private searchFromBothEnds(source: number, target: number): void {
    const forward = this.resume('out', source)
    const backward = this.resume('in', target)
    const forwardDistance = forward.step()
    const backwardDistance = backward.step()
    if (forwardDistance >= backwardDistance) forward.reach(target)
    if (backwardDistance >= forwardDistance) backward.reach(source)
  }

  private resume(direction: 'out' | 'in', root: number): Search {
    const searches = this.searches[direction]
    const search = searches.get(root) ?? startSearch(this.graph, direction, root, this.weights)
    searches.delete(root)
    searches.set(root, search)
    const capacity = Math.max(FEWEST_SEARCHES, SEARCH_BYTES / (BYTES_PER_NODE * this.graph.nodeCount))
    if (searches.size > capacity) searches.delete(searches.keys().next().value!)
    return search
  }

  /** The nodes one hop nearer the search's root, once for each link, in the order that the search met them. */
  private parentsOf(node: number, search: Search, towardsRoot: 'out' | 'in'): number[] {
    const { starts, ends, edges } = this.graph.arcs(towardsRoot)
    const parents: number[] = []
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      const other = ends[arc]
      // Only earlier nodes, or links of weight 0 could lead round in a circle.
      if (!search.hasReached(other) || search.rankOf(other) > search.rankOf(node)) continue
      const length = this.weights?.[edges[arc]] ?? 1
      if (search.distanceTo(other) + length === search.distanceTo(node)) parents.push(other)
    }
    return parents.sort((a, b) => search.rankOf(a) - search.rankOf(b))
  }
}
