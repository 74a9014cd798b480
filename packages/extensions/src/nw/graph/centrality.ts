import { weakComponents } from './components.ts'
import { degree, neighbors, type Arcs, type Graph } from './graph.ts'

const ROUNDS = 100
const RESTART_CHANCE = 0.15
const PAGE_RANK_TOLERANCE = 0.001

/** Brandes's algorithm. Unless some link is directed, a pair of nodes counts once and not once each way. */
export function betweenness(graph: Graph): Float64Array {
  const { nodeCount } = graph
  const { starts, ends } = graph.arcs('out')
  const scores = new Float64Array(nodeCount)
  const order = new Int32Array(nodeCount)
  const distances = new Int32Array(nodeCount).fill(-1)
  const pathCounts = new Float64Array(nodeCount)
  const dependencies = new Float64Array(nodeCount)

  for (let source = 0; source < nodeCount; source++) {
    order[0] = source
    distances[source] = 0
    pathCounts[source] = 1
    let reached = 1
    let steps = 1
    for (let index = 0; index < reached; index++) {
      const node = order[index]
      for (let arc = starts[node]; arc < starts[node + 1]; arc++, steps++) {
        const next = ends[arc]
        if (distances[next] < 0) {
          order[reached++] = next
          distances[next] = distances[node] + 1
          pathCounts[next] = 0
        }
        if (distances[next] === distances[node] + 1) pathCounts[next] += pathCounts[node]
      }
    }

    for (let index = reached - 1; index > 0; index--) {
      const node = order[index]
      let dependency = 0
      for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
        const next = ends[arc]
        if (distances[next] !== distances[node] + 1) continue
        dependency += (pathCounts[node] / pathCounts[next]) * (1 + dependencies[next])
      }
      dependencies[node] = dependency
      scores[node] += dependency
    }
    for (let index = 0; index < reached; index++) distances[order[index]] = -1
    graph.poll(steps)
  }
  return graph.isUndirected ? scores.map((score) => score / 2) : scores
}

/** By power iteration, scaled so that the best node of each component has 1. */
export function eigenvectorCentrality(graph: Graph): Float64Array {
  const arcs = graph.arcs('in')
  const scores = Float64Array.from({ length: graph.nodeCount }, (_, node) => degree(arcs, node))
  const sums = new Float64Array(graph.nodeCount)
  for (const component of weakComponents(graph)) {
    for (let round = 0; round < ROUNDS; round++) {
      let highest = 0
      for (const node of component) {
        sums[node] = scores[node] + sumOverNeighbors(arcs, node, scores)
        highest = Math.max(highest, sums[node])
      }
      for (const node of component) scores[node] = highest === 0 ? 1 : sums[node] / highest
      graph.poll(component.length)
    }
  }
  return scores
}

/** Every link counts as undirected. A walker on a node without links starts afresh. */
export function pageRank(graph: Graph): Float64Array {
  const { nodeCount } = graph
  const arcs = graph.arcs('any')
  let ranks = new Float64Array(nodeCount).fill(1 / nodeCount)
  for (let round = 0, change = Infinity; round < ROUNDS && change >= PAGE_RANK_TOLERANCE; round++) {
    const previous = ranks
    const shares = previous.map((rank, node) => rank / degree(arcs, node))
    const stranded = previous.reduce((sum, rank, node) => (degree(arcs, node) === 0 ? sum + rank : sum), 0)
    ranks = previous.map((_, node) => {
      const arriving = sumOverNeighbors(arcs, node, shares) + stranded / nodeCount
      return (1 - RESTART_CHANCE) * arriving + RESTART_CHANCE / nodeCount
    })
    change = ranks.reduce((most, rank, node) => Math.max(most, Math.abs(rank - previous[node])), 0)
    graph.poll(nodeCount + arcs.ends.length)
  }
  return ranks
}

/** The share of possible arcs among a node's out-neighbours that exist. */
export function clusteringCoefficient(graph: Graph, node: number): number {
  const arcs = graph.arcs('out')
  const circle = new Set(neighbors(arcs, node))
  if (circle.size < 2) return 0
  let inside = 0
  for (const member of circle) {
    for (const other of neighbors(arcs, member)) if (circle.has(other)) inside++
    graph.poll(degree(arcs, member))
  }
  return inside / (circle.size * (circle.size - 1))
}

function sumOverNeighbors({ starts, ends }: Arcs, node: number, values: Float64Array): number {
  let sum = 0
  for (let arc = starts[node]; arc < starts[node + 1]; arc++) sum += values[ends[arc]]
  return sum
}
