import {
  agentSetOf,
  fail,
  formatValue,
  TURTLE,
  type AgentSet,
  type Link,
  type Turtle,
  type WorldAccess,
} from '@bale/engine/extension'
import type { Poll } from '../common/poll.ts'
import { Graph, type Edge } from './graph/graph.ts'
import { PathFinder } from './graph/path-finder.ts'

/** The turtles and links of a context at one moment, with all that has been worked out about them. */
export class Network {
  /** By node: in order of who number. */
  readonly turtles: readonly Turtle[]
  /** By edge: those whose ends are both in the network. */
  readonly links: Link[] = []
  readonly graph: Graph
  readonly paths: PathFinder
  private readonly nodes = new Map<Turtle, number>()
  private readonly measures = new Map<(graph: Graph) => unknown, unknown>()
  private readonly weighted = new Map<string, { paths: PathFinder; writes: number }>()

  constructor(turtles: readonly Turtle[], links: readonly Link[], poll: Poll) {
    this.turtles = [...new Set(turtles)].sort((a, b) => a.who - b.who)
    this.turtles.forEach((turtle, node) => this.nodes.set(turtle, node))
    const edges: Edge[] = []
    for (const link of links) {
      const from = this.nodes.get(link.end1)
      const to = this.nodes.get(link.end2)
      if (from === undefined || to === undefined) continue
      this.links.push(link)
      edges.push({ from, to, directed: link.directed })
    }
    this.graph = new Graph(this.turtles.length, edges, poll)
    this.paths = new PathFinder(this.graph, null)
    poll(turtles.length + links.length)
  }

  nodeOf(turtle: Turtle): number | undefined {
    return this.nodes.get(turtle)
  }

  requireNode(turtle: Turtle): number {
    return this.nodes.get(turtle) ?? fail(`${turtle.name} is not a member of the current graph context.`)
  }

  turtlesAt(nodes: readonly number[]): Turtle[] {
    return nodes.map((node) => this.turtles[node])
  }

  turtleSet(nodes: readonly number[]): AgentSet<Turtle> {
    return agentSetOf(TURTLE, this.turtlesAt(nodes))
  }

  /** Works it out once. The result is shared, so it must not be changed. */
  measure<Result>(of: (graph: Graph) => Result): Result {
    if (!this.measures.has(of)) this.measures.set(of, of(this.graph))
    return this.measures.get(of) as Result
  }

  /** The links are read again only if the variable was set since, and paths are forgotten only if a weight changed. */
  weightedPaths(world: WorldAccess, variable: string): PathFinder {
    const name = variable.toLowerCase()
    const writes = world.writesToLinkVariable(name)
    const known = this.weighted.get(name)
    if (known?.writes === writes) return known.paths

    const weights = Float64Array.from(this.links, (link) => weightOf(world, link, name))
    const isSame = known?.paths.weights?.every((weight, edge) => weight === weights[edge])
    const paths = known && isSame ? known.paths : new PathFinder(this.graph, weights)
    this.weighted.set(name, { paths, writes })
    this.graph.poll(10 * weights.length)
    return paths
  }
}

function weightOf(world: WorldAccess, link: Link, name: string): number {
  const weight = world.get(link, name)
  if (typeof weight === 'number' && weight >= 0) return weight
  const found = formatValue(weight, 'readable')
  return fail(`A weight must be a number that is not negative, but ${name.toUpperCase()} of ${link.name} is ${found}.`)
}
