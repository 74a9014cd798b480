import type { Poll } from '../../common/poll.ts'
import { swap, type Random } from './graph.ts'

/** A network being made. Its nodes are numbered from 0. Adding a node may draw, so the order of calls matters. */
export interface Builder {
  readonly directed: boolean
  readonly random: Random
  readonly poll: Poll
  addNodes(count: number): void
  /** Does nothing if the link is there already. */
  link(from: number, to: number): void
}

/** Erdős and Rényi's G(n, p). */
export function randomNetwork(builder: Builder, count: number, chance: number): void {
  builder.addNodes(count)
  for (let from = 0; from < count; from++) {
    for (let to = builder.directed ? 0 : from + 1; to < count; to++) {
      if (to !== from && builder.random.nextDouble() < chance) builder.link(from, to)
    }
    builder.poll(count)
  }
}

/** Barabási and Albert's model. One end of a random link is a node chosen in proportion to its degree. */
export function preferentialAttachment(builder: Builder, count: number, minDegree: number): void {
  const { random } = builder
  const links: [end1: number, end2: number][] = []
  const link = (from: number, to: number): void => {
    builder.link(from, to)
    links.push([from, to])
  }
  builder.addNodes(minDegree + 1)
  for (let from = 0; from < minDegree; from++) for (let to = from + 1; to <= minDegree; to++) link(from, to)
  for (let node = minDegree + 1; node < count; node++) {
    builder.addNodes(1)
    const targets = new Set<number>()
    while (targets.size < minDegree) {
      const [end1, end2] = links[random.nextInt(links.length)]
      targets.add(random.nextInt(2) === 1 ? end1 : end2)
    }
    for (const target of targets) link(node, target)
  }
}

/** Links nodes that exist already. `reach` must be less than half of `count`. */
export function wattsStrogatz(builder: Builder, count: number, reach: number, rewireChance: number): void {
  const { random } = builder
  const pool = Array.from({ length: count }, (_, node) => node)
  const ahead = (node: number): number[] => Array.from({ length: reach }, (_, step) => (node + step + 1) % count)
  const planned = pool.map((node) => new Set(ahead(node)))

  // It always ends, since the link that was just dropped is free again.
  const drawStranger = (node: number): number => {
    for (let place = 0; ; place++) {
      swap(pool, place, place + random.nextInt(count - place))
      const other = pool[place]
      if (other !== node && !planned[node].has(other) && !planned[other].has(node)) return other
    }
  }

  for (let node = 0; node < count; node++) {
    for (let target of ahead(node)) {
      if (random.nextDouble() < rewireChance) {
        planned[node].delete(target)
        target = drawStranger(node)
        planned[node].add(target)
      }
      builder.link(node, target)
    }
  }
}

export function ring(builder: Builder, count: number): void {
  builder.addNodes(count)
  for (let node = 0; node < count; node++) builder.link(node, (node + 1) % count)
}

/** The hub is the first node. */
export function star(builder: Builder, count: number): void {
  builder.addNodes(count)
  for (let node = 1; node < count; node++) builder.link(node, 0)
}

/** The hub is the last node. */
export function wheel(builder: Builder, count: number, spokes: 'inward' | 'outward'): void {
  const hub = count - 1
  ring(builder, hub)
  builder.addNodes(1)
  for (let node = 0; node < hub; node++) {
    if (spokes === 'inward') builder.link(node, hub)
    else builder.link(hub, node)
  }
}
