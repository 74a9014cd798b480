import { toRadians } from '../math/angles.ts'
import { cos, sin } from '../math/strict-math.ts'
import { spatialMotion } from '../space/layouts.ts'
import { isAgent, type List } from '../values/value.ts'
import { TURTLE } from './agent.ts'
import type { AgentSet } from './agentset.ts'
import type { Link } from './link.ts'
import * as flatMotion from './motion.ts'
import { shuffled } from './shuffle.ts'
import type { Turtle } from './turtle.ts'
import type { World } from './world.ts'

export interface Network {
  nodes: AgentSet<Turtle>
  links: AgentSet<Link>
}

/** How the layouts move a turtle. */
export interface Motion {
  moveTo: (world: World, turtle: Turtle, x: number, y: number) => boolean
  jump: (world: World, turtle: Turtle, distance: number) => boolean
  turnTo: (world: World, turtle: Turtle, heading: number) => void
}

export const motionIn = ({ is3d }: World): Motion => (is3d ? spatialMotion : flatMotion)

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high)

function moveWithinPatches(world: World, turtle: Turtle, x: number, y: number): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.topology
  motionIn(world).moveTo(world, turtle, clamp(x, minPxcor, maxPxcor), clamp(y, minPycor, maxPycor))
}

/** An item that is no turtle still takes up a place on the circle. */
export function layoutCircle(world: World, items: List, radius: number): void {
  const { minPxcor, minPycor, width, height } = world.topology
  const { moveTo, jump, turnTo } = motionIn(world)
  items.forEach((turtle, place) => {
    if (!isAgent(turtle) || turtle.kind !== TURTLE) return
    moveTo(world, turtle, minPxcor + Math.floor(width / 2), minPycor + Math.floor(height / 2))
    turnTo(world, turtle, (place * 360) / items.length)
    if (!jump(world, turtle, radius)) flatMotion.refuseMove()
  })
}

interface SpringNodes {
  nodes: Turtle[]
  degrees: Float64Array
  placeOf: (turtle: Turtle) => number
}

/** The nodes in random order. Ends that are not nodes share a last place, which has no degree. */
export function springNodes(world: World, network: Network): SpringNodes {
  const nodes = shuffled(network.nodes, world.random)
  const places = new Map(nodes.map((node, place) => [node, place]))
  const placeOf = (turtle: Turtle): number => places.get(turtle) ?? nodes.length
  const degrees = new Float64Array(nodes.length + 1)
  for (const { end1, end2 } of network.links.members()) {
    degrees[placeOf(end1)]++
    degrees[placeOf(end2)]++
  }
  degrees[nodes.length] = 0
  return { nodes, degrees, placeOf }
}

export function layoutSpring(
  world: World,
  network: Network,
  stiffness: number,
  length: number,
  repulsion: number,
): void {
  const { nodes, degrees, placeOf } = springNodes(world, network)
  if (nodes.length === 0) return
  const links = network.links.members()
  const forceX = new Float64Array(degrees.length)
  const forceY = new Float64Array(degrees.length)

  for (const { end1, end2 } of links) {
    const first = placeOf(end1)
    const second = placeOf(end2)
    const divisor = Math.max((degrees[first] + degrees[second]) / 2, 1)
    const dx = end2.xcor - end1.xcor
    const dy = end2.ycor - end1.ycor
    const distance = Math.sqrt(dx * dx + dy * dy)
    const pull = (stiffness * (distance - length)) / divisor
    const x = distance === 0 ? (stiffness * length) / divisor : (pull * dx) / distance
    const y = distance === 0 ? 0 : (pull * dy) / distance
    forceX[first] += x
    forceY[first] += y
    forceX[second] -= x
    forceY[second] -= y
  }
  addRepulsion(world, nodes, { degrees, forceX, forceY }, repulsion)

  const span = world.topology.width + world.topology.height
  if (nodes.length > 1) {
    // A nudge, so that nodes on one line do not stay there.
    const nudge = span / 1e10
    forceX[0] += world.random.nextDouble() * nudge - nudge / 2
    forceY[0] += world.random.nextDouble() * nudge - nudge / 2
  }
  const limit = span / 50
  nodes.forEach((node, place) => {
    const x = node.xcor + clamp(forceX[place], -limit, limit)
    moveWithinPatches(world, node, x, node.ycor + clamp(forceY[place], -limit, limit))
  })
}

function addRepulsion(
  world: World,
  nodes: readonly Turtle[],
  { degrees, forceX, forceY }: Record<'degrees' | 'forceX' | 'forceY', Float64Array>,
  repulsion: number,
): void {
  const xs = Float64Array.from(nodes, (node) => node.xcor)
  const ys = Float64Array.from(nodes, (node) => node.ycor)
  for (let first = 0; first < xs.length; first++) {
    for (let second = first + 1; second < xs.length; second++) {
      const divisor = Math.max((degrees[first] + degrees[second]) / 2, 1)
      const dx = xs[second] - xs[first]
      const dy = ys[second] - ys[first]
      let x: number
      let y: number
      if (dx === 0 && dy === 0) {
        const angle = toRadians(360 * world.random.nextDouble())
        x = -((repulsion / divisor) * sin(angle))
        y = -((repulsion / divisor) * cos(angle))
      } else {
        const distance = Math.sqrt(dx * dx + dy * dy)
        const push = repulsion / (distance * distance) / divisor
        x = -((push * dx) / distance)
        y = -((push * dy) / distance)
      }
      forceX[first] += x
      forceY[first] += y
      forceX[second] -= x
      forceY[second] -= y
    }
  }
}

export function layoutTutte(world: World, { nodes, links }: Network, radius: number): void {
  const anchors = new Set(
    links
      .members()
      .flatMap((link) => [link.end1, link.end2])
      .filter((end) => !nodes.has(end)),
  )
  layoutCircle(world, [...anchors], radius)

  const moves = shuffled(nodes, world.random).map((node) => {
    const neighbors = shuffled(world.links, world.random)
      .filter((link) => (link.end1 === node || link.end2 === node) && links.has(link))
      .map((link) => link.otherEnd(node))
    const target = (axis: 'xcor' | 'ycor'): number => {
      const sum = neighbors.reduce((total, neighbor) => total + neighbor[axis], 0)
      return clamp(sum / neighbors.length - node[axis], -100, 100) + node[axis]
    }
    return { node, x: target('xcor'), y: target('ycor') }
  })
  for (const { node, x, y } of moves) moveWithinPatches(world, node, x, y)
}

interface TreeNode {
  turtle: Turtle
  level: number
  children: TreeNode[]
  weight: number
  arc: [start: number, end: number]
}

export function layoutRadial(world: World, network: Network, root: Turtle): void {
  const { moveTo, jump, turnTo } = motionIn(world)
  const tree = breadthFirstTree(network, root)
  for (const node of tree.toReversed()) {
    node.weight = node.children.reduce((most, child) => Math.max(most, 0.8 * child.weight), node.children.length + 1)
  }

  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.topology
  const x = (minPxcor + maxPxcor) / 2
  const y = (minPycor + maxPycor) / 2
  const gap = Math.min(maxPxcor - x, x - minPxcor, maxPycor - y, y - minPycor) / Math.max(tree.at(-1)!.level + 0.2, 1)
  for (const { turtle, level, children, arc } of tree) {
    const [start, end] = arc
    const totalWeight = children.reduce((sum, child) => sum + child.weight, 0)
    let childStart = start
    for (const child of children) {
      child.arc = [childStart, childStart + ((end - start) * child.weight) / totalWeight]
      childStart = child.arc[1]
    }
    turnTo(world, turtle, (start + end) / 2)
    moveTo(world, turtle, x, y)
    jump(world, turtle, level * gap)
  }
}

/** Parents come before their children. */
function breadthFirstTree({ nodes, links }: Network, root: Turtle): TreeNode[] {
  const newNode = (turtle: Turtle, level: number): TreeNode => ({
    turtle,
    level,
    children: [],
    weight: 0,
    arc: [0, 360],
  })
  const allowedLinks = new Set(links.members())
  const seen = new Set([root])
  const tree = [newNode(root, 0)]
  for (const parent of tree) {
    for (const link of parent.turtle.links) {
      const turtle = link.otherEnd(parent.turtle)
      if (seen.has(turtle) || !allowedLinks.has(link) || !nodes.has(turtle)) continue
      seen.add(turtle)
      const child = newNode(turtle, parent.level + 1)
      parent.children.push(child)
      tree.push(child)
    }
  }
  return tree
}
