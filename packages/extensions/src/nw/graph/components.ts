import { neighbors, type Graph } from './graph.ts'

/** The parts that hang together, whatever the links' directions. Each is in ascending order. */
export function weakComponents(graph: Graph): number[][] {
  const arcs = graph.arcs('any')
  const isPlaced = new Uint8Array(graph.nodeCount)
  const components: number[][] = []
  for (let first = 0; first < graph.nodeCount; first++) {
    if (isPlaced[first]) continue
    isPlaced[first] = 1
    const component = [first]
    for (const node of component) {
      for (const neighbor of neighbors(arcs, node)) {
        if (!isPlaced[neighbor]) component.push(neighbor)
        isPlaced[neighbor] = 1
      }
    }
    components.push(component.sort((a, b) => a - b))
    graph.poll(component.length)
  }
  return components
}

/**
 * The largest parts that no one node's removal would split; a node without links is one too.
 * This is Hopcroft and Tarjan's search, with a stack of its own since a chain may be longer than the call stack.
 */
export function bicomponents(graph: Graph): number[][] {
  const { starts, ends } = graph.arcs('any')
  const visitTimes = new Int32Array(graph.nodeCount)
  const earliestReach = new Int32Array(graph.nodeCount)
  const nextArcs = starts.slice()
  const components: number[][] = []
  const path: number[] = []
  let unplaced: number[] = []
  let time = 0

  const enter = (node: number): void => {
    visitTimes[node] = earliestReach[node] = ++time
    path.push(node)
    unplaced.push(node)
  }
  const returnTo = (parent: number, child: number): void => {
    earliestReach[parent] = Math.min(earliestReach[parent], earliestReach[child])
    if (earliestReach[child] < visitTimes[parent]) return
    components.push([parent, ...unplaced.splice(unplaced.lastIndexOf(child))].sort((a, b) => a - b))
  }

  for (let root = 0; root < graph.nodeCount; root++) {
    if (visitTimes[root] > 0) continue
    if (starts[root] === starts[root + 1]) components.push([root])
    unplaced = []
    enter(root)
    while (path.length > 0) {
      const node = path[path.length - 1]
      if (nextArcs[node] < starts[node + 1]) {
        const next = ends[nextArcs[node]++]
        if (visitTimes[next] === 0) enter(next)
        else earliestReach[node] = Math.min(earliestReach[node], visitTimes[next])
      } else {
        path.pop()
        if (path.length > 0) returnTo(path[path.length - 1], node)
      }
      graph.poll(1)
    }
  }
  return components
}
