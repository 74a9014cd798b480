import type { Poll } from '../../common/poll.ts'
import { degree, neighbors, nodesOf, shuffle, type Graph, type Random } from './graph.ts'

/** Counts of arcs: within a community, ending in it and starting in it. An undirected link is two arcs. */
interface Tally {
  inside: number
  incoming: number
  outgoing: number
}

/** One node or, at later levels of the Louvain method, a merged community. */
interface Group extends Tally {
  members: number[]
  /** The number of arcs to and from each other group. */
  arcsTo: Map<number, number>
  arcsFrom: Map<number, number>
}

export function modularity(graph: Graph, communities: readonly (readonly number[])[]): number {
  const [arcsOut, arcsIn] = [graph.arcs('out'), graph.arcs('in')]
  let sum = 0
  for (const community of communities) {
    const members = new Set(community)
    const tally: Tally = { inside: 0, incoming: 0, outgoing: 0 }
    for (const node of members) {
      tally.incoming += degree(arcsIn, node)
      tally.outgoing += degree(arcsOut, node)
      for (const other of neighbors(arcsOut, node)) if (members.has(other)) tally.inside++
    }
    sum += shareOfModularity(tally, arcsOut.ends.length)
    graph.poll(tally.outgoing)
  }
  return sum
}

function shareOfModularity({ inside, incoming, outgoing }: Tally, arcCount: number): number {
  return arcCount === 0 ? 0 : (inside - (incoming * outgoing) / arcCount) / arcCount
}

export function louvainCommunities(graph: Graph, random: Random): number[][] {
  const arcs = graph.arcs('out')
  let groups = nodesOf(graph).map((node) => newGroup([node]))
  for (const node of groups.keys()) for (const other of neighbors(arcs, node)) addArcs(groups, node, other, 1)
  for (;;) {
    const merged = merge(groups, new Partition(groups, arcs.ends.length).improve(random, graph.poll))
    if (merged.length === groups.length) return groups.map((group) => group.members)
    groups = merged
  }
}

function newGroup(members: number[]): Group {
  return { members, inside: 0, incoming: 0, outgoing: 0, arcsTo: new Map(), arcsFrom: new Map() }
}

function addArcs(groups: Group[], from: number, to: number, count: number): void {
  groups[from].outgoing += count
  groups[to].incoming += count
  if (from === to) {
    groups[from].inside += count
  } else {
    addTo(groups[from].arcsTo, to, count)
    addTo(groups[to].arcsFrom, from, count)
  }
}

function addTo(counts: Map<number, number>, key: number, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count)
}

/** A community is known by the group that founded it, and the merged groups come in that order. */
function merge(groups: Group[], communityOf: number[]): Group[] {
  const founders = [...new Set(communityOf)].sort((a, b) => a - b)
  const places = new Map(founders.map((founder, place) => [founder, place]))
  const placeOf = communityOf.map((founder) => places.get(founder)!)
  const merged = founders.map(() => newGroup([]))
  groups.forEach((group, index) => {
    const place = placeOf[index]
    for (const member of group.members) merged[place].members.push(member)
    addArcs(merged, place, place, group.inside)
    for (const [other, count] of group.arcsTo) addArcs(merged, place, placeOf[other], count)
  })
  return merged
}

/** Groups in communities, each alone at first. */
class Partition {
  private readonly communityOf: number[]
  private readonly tallies: Tally[]
  /** Kept up by adding changes, as in NetLogo: its rounding decides between moves that are equally good. */
  private modularity: number

  constructor(
    private readonly groups: Group[],
    private readonly arcCount: number,
  ) {
    this.communityOf = [...groups.keys()]
    this.tallies = [...groups]
    this.modularity = groups.reduce((sum, group) => sum + shareOfModularity(group, arcCount), 0)
  }

  /** Moves groups until no move gains, and gives the community of each. */
  improve(random: Random, poll: Poll): number[] {
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false
      for (const index of shuffle([...this.groups.keys()], random)) {
        hasMoved = this.moveToBest(index, random) || hasMoved
        poll(1 + this.groups[index].arcsTo.size)
      }
    }
    return this.communityOf
  }

  private moveToBest(index: number, random: Random): boolean {
    const group = this.groups[index]
    const home = this.communityOf[index]
    const shared = new Map<number, number>()
    for (const [other, count] of group.arcsTo) addTo(shared, this.communityOf[other], count)
    const candidates = [...shared.keys()].filter((community) => community !== home)
    for (const [other, count] of group.arcsFrom) addTo(shared, this.communityOf[other], count)

    const homeAfter = tallyWith(this.tallies[home], group, shared.get(home) ?? 0, -1)
    const afterLeaving = this.modularity + this.gain(home, homeAfter)
    let best = { community: home, tally: homeAfter, modularity: this.modularity }
    for (const community of shuffle(candidates, random)) {
      const tally = tallyWith(this.tallies[community], group, shared.get(community)!, 1)
      const modularity = afterLeaving + this.gain(community, tally)
      if (modularity > best.modularity) best = { community, tally, modularity }
    }
    if (best.community === home) return false

    this.communityOf[index] = best.community
    this.tallies[home] = homeAfter
    this.tallies[best.community] = best.tally
    this.modularity = best.modularity
    return true
  }

  private gain(community: number, tally: Tally): number {
    return shareOfModularity(tally, this.arcCount) - shareOfModularity(this.tallies[community], this.arcCount)
  }
}

/** A community's tally once a group, which shares so many arcs with its other members, has joined (1) or left (-1). */
function tallyWith(tally: Tally, group: Tally, sharedArcs: number, sign: 1 | -1): Tally {
  return {
    inside: tally.inside + sign * (group.inside + sharedArcs),
    incoming: tally.incoming + sign * group.incoming,
    outgoing: tally.outgoing + sign * group.outgoing,
  }
}
