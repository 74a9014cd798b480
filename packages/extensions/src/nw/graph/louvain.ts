import { Graph, nodesOf, shuffle, type Arcs, type Edge, type Random } from './graph.ts'
import { shareOfModularity } from './modularity.ts'

/** A network whose nodes are the communities of the level before. */
interface Level {
  graph: Graph
  /** How many of the first level's arcs each arc along an edge stands for. */
  weights: number[]
  /** The first level's nodes in each node. */
  members: number[][]
}

export function louvainCommunities(graph: Graph, random: Random): number[][] {
  let level: Level = { graph, weights: graph.edges.map(() => 1), members: nodesOf(graph).map((node) => [node]) }
  for (;;) {
    const merged = merge(level, new Partition(level).improve(random))
    if (merged.members.length === level.members.length) return level.members
    level = merged
  }
}

/** A community is known by the node that founded it, and the merged nodes come in that order. */
function merge({ graph, weights, members }: Level, communityOf: Int32Array): Level {
  const founders = [...new Set(communityOf)].sort((a, b) => a - b)
  const places = new Map(founders.map((founder, place) => [founder, place]))
  const placeOf = communityOf.map((founder) => places.get(founder)!)
  const mergedMembers = founders.map((): number[] => [])
  const weightsTo = founders.map(() => new Map<number, number>())
  const { starts, ends, edges } = graph.arcs('out')
  placeOf.forEach((place, node) => {
    for (const member of members[node]) mergedMembers[place].push(member)
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      const to = placeOf[ends[arc]]
      weightsTo[place].set(to, (weightsTo[place].get(to) ?? 0) + weights[edges[arc]])
    }
  })
  const arcs = weightsTo.flatMap((targets, from) =>
    [...targets.keys()].map((to): Edge => ({ from, to, directed: true })),
  )
  return {
    graph: new Graph(founders.length, arcs, graph.poll),
    weights: weightsTo.flatMap((targets) => [...targets.values()]),
    members: mergedMembers,
  }
}

/** For each node or community: the weight of the arcs within it, ending in it and starting in it. */
interface Tallies {
  inside: Int32Array
  incoming: Int32Array
  outgoing: Int32Array
}

function talliesOf({ graph, weights }: Level): Tallies {
  const [inside, incoming, outgoing] = [0, 1, 2].map(() => new Int32Array(graph.nodeCount))
  const { starts, ends, edges } = graph.arcs('out')
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      const weight = weights[edges[arc]]
      outgoing[node] += weight
      incoming[ends[arc]] += weight
      if (ends[arc] === node) inside[node] += weight
    }
  }
  return { inside, incoming, outgoing }
}

/** A level's nodes in communities, each alone at first. A large network takes hundreds of passes. */
class Partition {
  private readonly communityOf: Int32Array
  private readonly ofNodes: Tallies
  private readonly ofCommunities: Tallies
  private readonly arcCount: number
  /** For the node in hand: the weight of its arcs to and from the other members of each community. */
  private readonly shared: Int32Array
  /** Kept up by adding changes, as in NetLogo: its rounding decides between moves that are equally good. */
  private modularity = 0

  constructor(private readonly level: Level) {
    this.communityOf = Int32Array.from(nodesOf(level.graph))
    this.ofNodes = talliesOf(level)
    this.ofCommunities = talliesOf(level)
    this.arcCount = this.ofNodes.outgoing.reduce((sum, weight) => sum + weight, 0)
    this.shared = new Int32Array(level.graph.nodeCount)
    for (const community of this.communityOf) this.modularity += this.shareWith(community, community, 0)
  }

  /** Moves nodes until no move gains, and gives the community of each. */
  improve(random: Random): Int32Array {
    const { graph } = this.level
    const nodes = nodesOf(graph)
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false
      for (const node of shuffle(nodes.slice(), random)) hasMoved = this.moveToBest(node, random) || hasMoved
    }
    return this.communityOf
  }

  private moveToBest(node: number, random: Random): boolean {
    const { graph } = this.level
    const home = this.communityOf[node]
    const candidates = this.countShared(node, graph.arcs('out'))
    const others = this.countShared(node, graph.arcs('in'))

    const afterLeaving = this.modularity + this.gain(home, node, -1)
    let best = home
    for (const community of shuffle(candidates, random)) {
      const modularity = afterLeaving + this.gain(community, node, 1)
      if (modularity <= this.modularity) continue
      this.modularity = modularity
      best = community
    }
    if (best !== home) {
      this.transfer(home, node, -1)
      this.transfer(best, node, 1)
      this.communityOf[node] = best
    }

    this.shared[home] = 0
    for (const community of candidates) this.shared[community] = 0
    for (const community of others) this.shared[community] = 0
    graph.poll(1 + candidates.length)
    return best !== home
  }

  /** Adds the node's arcs to `shared`, and gives the other communities that were not yet in it. */
  private countShared(node: number, { starts, ends, edges }: Arcs): number[] {
    const { communityOf, shared } = this
    const met: number[] = []
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      if (ends[arc] === node) continue
      const community = communityOf[ends[arc]]
      if (shared[community] === 0 && community !== communityOf[node]) met.push(community)
      shared[community] += this.level.weights[edges[arc]]
    }
    return met
  }

  private gain(community: number, node: number, sign: 1 | -1): number {
    return this.shareWith(community, node, sign) - this.shareWith(community, node, 0)
  }

  /** A community's share of the modularity if the node joined it (1), left it (-1) or did neither (0). */
  private shareWith(community: number, node: number, sign: number): number {
    const { ofCommunities, ofNodes } = this
    return shareOfModularity(
      ofCommunities.inside[community] + sign * (ofNodes.inside[node] + this.shared[community]),
      ofCommunities.incoming[community] + sign * ofNodes.incoming[node],
      ofCommunities.outgoing[community] + sign * ofNodes.outgoing[node],
      this.arcCount,
    )
  }

  private transfer(community: number, node: number, sign: 1 | -1): void {
    const { ofCommunities, ofNodes } = this
    ofCommunities.inside[community] += sign * (ofNodes.inside[node] + this.shared[community])
    ofCommunities.incoming[community] += sign * ofNodes.incoming[node]
    ofCommunities.outgoing[community] += sign * ofNodes.outgoing[node]
  }
}
