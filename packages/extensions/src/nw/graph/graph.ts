import type { Poll } from '../../common/poll.ts'

/** Nodes are numbered from 0. */
export interface Edge {
  from: number
  to: number
  directed: boolean
}

/** The arcs that leave node n are those from `starts[n]` up to `starts[n + 1]`. */
export interface Arcs {
  starts: Int32Array
  /** The node that each arc leads to. */
  ends: Int32Array
  /** The edge that each arc runs along. */
  edges: Int32Array
}

export interface Random {
  nextInt(bound: number): number
  nextDouble(): number
}

type Direction = 'out' | 'in' | 'any'

/** A network that never changes. A node's directed arcs come before its undirected ones, since that decides ties. */
export class Graph {
  readonly isUndirected: boolean
  private readonly built: Partial<Record<Direction, Arcs>> = {}

  constructor(
    readonly nodeCount: number,
    readonly edges: readonly Edge[],
    readonly poll: Poll,
  ) {
    this.isUndirected = edges.every((edge) => !edge.directed)
  }

  arcs(direction: Direction): Arcs {
    const key = this.isUndirected ? 'any' : direction
    return (this.built[key] ??= this.buildArcs(key))
  }

  private buildArcs(direction: Direction): Arcs {
    const starts = new Int32Array(this.nodeCount + 1)
    this.eachArc(direction, (from) => starts[from + 1]++)
    for (let node = 0; node < this.nodeCount; node++) starts[node + 1] += starts[node]

    const ends = new Int32Array(starts[this.nodeCount])
    const edges = new Int32Array(ends.length)
    const filled = starts.slice()
    this.eachArc(direction, (from, to, edge) => {
      ends[filled[from]] = to
      edges[filled[from]++] = edge
    })
    return { starts, ends, edges }
  }

  private eachArc(direction: Direction, visit: (from: number, to: number, edge: number) => void): void {
    for (const wantsDirected of [true, false]) {
      this.edges.forEach(({ from, to, directed }, edge) => {
        if (directed !== wantsDirected) return
        if (!directed || direction !== 'in') visit(from, to, edge)
        if (!directed || direction !== 'out') visit(to, from, edge)
      })
    }
    this.poll(this.edges.length)
  }
}

export function degree({ starts }: Arcs, node: number): number {
  return starts[node + 1] - starts[node]
}

/** Once for each arc, so parallel links repeat a neighbour. */
export function neighbors({ starts, ends }: Arcs, node: number): Int32Array {
  return ends.subarray(starts[node], starts[node + 1])
}

export function nodesOf(graph: Graph): number[] {
  return Array.from({ length: graph.nodeCount }, (_, node) => node)
}

/** In place, with the draws of NetLogo's `shuffle`. */
export function shuffle<Item>(items: Item[], random: Random): Item[] {
  for (let count = items.length; count > 1; count--) swap(items, count - 1, random.nextInt(count))
  return items
}

export function swap(items: unknown[], first: number, second: number): void {
  const item = items[first]
  items[first] = items[second]
  items[second] = item
}
