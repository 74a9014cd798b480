import FlatQueue from 'flatqueue'
import { degree, neighbors, type Arcs, type Graph } from './graph.ts'

/** The length of each edge, or null if each counts as 1. */
export type Weights = Float64Array | null

/** A shortest-path search from one root, which goes only as far as it is asked to and can be resumed. */
export abstract class Search {
  /** The nodes reached so far, nearest first. */
  readonly nodes: number[] = []
  readonly distances: number[] = []
  /** One more than each node's index in `nodes`; 0 until it is reached. */
  protected readonly ranks: Int32Array
  private stepsTaken = 0

  constructor(
    protected readonly graph: Graph,
    protected readonly arcs: Arcs,
  ) {
    this.ranks = new Int32Array(graph.nodeCount)
  }

  hasReached(node: number): boolean {
    return this.ranks[node] > 0
  }

  /** For a node that it has reached. */
  distanceTo(node: number): number {
    return this.distances[this.ranks[node] - 1]
  }

  rankOf(node: number): number {
    return this.ranks[node]
  }

  /** Goes on by one node and gives its distance, or Infinity if none is left. */
  step(): number {
    if (this.stepsTaken === this.nodes.length && !this.grow()) return Infinity
    return this.distances[this.stepsTaken++]
  }

  /** Whether there is any way to the node. */
  reach(node: number): boolean {
    while (!this.hasReached(node)) if (this.step() === Infinity) return false
    return true
  }

  finish(): this {
    while (this.grow());
    return this
  }

  protected settle(node: number, distance: number): void {
    this.ranks[node] = this.nodes.push(node)
    this.distances.push(distance)
  }

  /** Reaches at least one more node, if there is one. */
  protected abstract grow(): boolean
}

export function startSearch(graph: Graph, direction: 'out' | 'in', root: number, weights: Weights): Search {
  const arcs = graph.arcs(direction)
  return weights ? new DijkstraSearch(graph, arcs, root, weights) : new BreadthFirstSearch(graph, arcs, root)
}

class BreadthFirstSearch extends Search {
  private layerStart = 0

  constructor(graph: Graph, arcs: Arcs, root: number) {
    super(graph, arcs)
    this.settle(root, 0)
  }

  protected grow(): boolean {
    const { nodes, ranks } = this
    const { starts, ends } = this.arcs
    const found: number[] = []
    const layerEnd = nodes.length
    let steps = 1
    for (let index = this.layerStart; index < layerEnd; index++) {
      const node = nodes[index]
      for (let arc = starts[node]; arc < starts[node + 1]; arc++, steps++) {
        if (ranks[ends[arc]] === 0) ranks[ends[arc]] = found.push(ends[arc])
      }
    }
    this.layerStart = layerEnd
    const distance = this.distances[layerEnd - 1] + 1
    // NetLogo takes each layer in the reverse of the order that it was found in.
    for (let index = found.length - 1; index >= 0; index--) this.settle(found[index], distance)
    // Last, so that Halt leaves a search that can be resumed.
    this.graph.poll(steps)
    return found.length > 0
  }
}

class DijkstraSearch extends Search {
  private readonly queue = new FlatQueue<number>()

  constructor(
    graph: Graph,
    arcs: Arcs,
    root: number,
    private readonly weights: Float64Array,
  ) {
    super(graph, arcs)
    this.queue.push(root, 0)
  }

  protected grow(): boolean {
    const { queue, ranks, weights } = this
    const { starts, ends, edges } = this.arcs
    while (queue.length > 0) {
      const distance = queue.peekValue()!
      const node = queue.pop()!
      if (ranks[node] > 0) continue
      this.settle(node, distance)
      for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
        if (ranks[ends[arc]] === 0) queue.push(ends[arc], distance + weights[edges[arc]])
      }
      this.graph.poll(1 + degree(this.arcs, node))
      return true
    }
    return false
  }
}

/** The nodes at most `radius` links away, the centre first, at a cost that does not grow with the rest of the graph. */
export function nodesInRadius(graph: Graph, direction: 'out' | 'in', center: number, radius: number): number[] {
  const arcs = graph.arcs(direction)
  const found = new Set([center])
  let layer = [center]
  for (let distance = 1; distance <= radius && layer.length > 0; distance++) {
    const next: number[] = []
    for (const node of layer) {
      for (const neighbor of neighbors(arcs, node)) {
        if (!found.has(neighbor)) next.push(neighbor)
        found.add(neighbor)
      }
      graph.poll(degree(arcs, node))
    }
    layer = next
  }
  return [...found]
}
