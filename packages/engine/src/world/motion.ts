import { raise } from '../errors.ts'
import { EPSILON, normalizeHeading, squash, subtractHeadings, toRadians } from '../math/angles.ts'
import { cos, sin } from '../math/strict-math.ts'
import type { Link } from './link.ts'
import type { Turtle } from './turtle.ts'
import type { World } from './world.ts'

/** The turtles that a tied move or turn has reached, on the way from its root. */
type Seen = ReadonlySet<Turtle> | null

/** Moves to a point, which is wrapped. Reports false, having done nothing, if that is off the world. */
export function moveTo(world: World, turtle: Turtle, x: number, y: number, seen: Seen = null): boolean {
  const { topology } = world
  const insideX = topology.wrappedX(x)
  const insideY = topology.wrappedY(y)
  if (Number.isNaN(insideX + insideY)) return false
  if (turtle.penMode === 'up' && world.tiedLinkCount === 0) {
    place(world, turtle, insideX, insideY)
    return true
  }

  const dx = x - turtle.xcor
  const dy = y - turtle.ycor
  if (turtle.penMode !== 'up') world.drawing.penLine(topology, turtle, dx, dy)
  place(world, turtle, insideX, insideY)
  if (world.tiedLinkCount > 0) dragLeaves(world, turtle, dx, dy, seen)
  return true
}

function place(world: World, turtle: Turtle, x: number, y: number): void {
  turtle.xcor = x
  turtle.ycor = y
  const patchIndex = world.topology.indexOfPoint(x, y)
  if (patchIndex !== turtle.patchIndex && !turtle.dead) world.changePatch(turtle, patchIndex)
}

/** As `setxy` and `move-to` move: a pen that is down draws the shortest way there. */
export function moveByShortestWay(world: World, turtle: Turtle, x: number, y: number): boolean {
  if (turtle.penMode !== 'down') return moveTo(world, turtle, x, y)
  const { topology } = world
  const nearestX = topology.wrapX ? nearestImage(turtle.xcor, topology.wrappedX(x), topology.width) : x
  const nearestY = topology.wrapY ? nearestImage(turtle.ycor, topology.wrappedY(y), topology.height) : y
  return moveTo(world, turtle, nearestX, nearestY)
}

export function nearestImage(from: number, to: number, span: number): number {
  const image = to > from ? to - span : to + span
  return Math.abs(image - from) < Math.abs(to - from) ? image : to
}

export function refuseMove(): never {
  return raise("Cannot move turtle beyond the world's edge.")
}

export function jump(world: World, turtle: Turtle, distance: number): boolean {
  return moveTo(world, turtle, turtle.xcor + distance * turtle.sine, turtle.ycor + distance * turtle.cosine)
}

/** One step of `fd`, which is a series of jumps. Reports the distance still to go: 0 at the end, or when blocked. */
export function stepForward(world: World, turtle: Turtle, distance: number): number {
  const length = Math.abs(distance)
  if (length <= EPSILON) return 0
  const step = length > 1 ? Math.sign(distance) : distance
  return jump(world, turtle, step) ? distance - step : 0
}

export function turnTo(world: World, turtle: Turtle, heading: number, seen: Seen = null): void {
  const before = turtle.heading
  turtle.point(normalizeHeading(heading))
  if (world.tiedLinkCount > 0) swingLeaves(world, turtle, subtractHeadings(turtle.heading, before), seen)
}

function dragLeaves(world: World, root: Turtle, dx: number, dy: number, seen: Seen): void {
  const leaves = leavesOf(root, seen)
  if (leaves.length === 0) return
  const nowSeen = new Set([...(seen ?? [root]), ...leaves])
  for (const leaf of leaves) moveTo(world, leaf, leaf.xcor + dx, leaf.ycor + dy, nowSeen)
}

function swingLeaves(world: World, root: Turtle, turn: number, seen: Seen): void {
  const leaves = leavesOf(root, seen)
  if (leaves.length === 0) return
  const nowSeen = new Set([...(seen ?? [root]), ...leaves])
  for (const leaf of leaves) {
    const radius = world.topology.distance(root.xcor, root.ycor, leaf.xcor, leaf.ycor)
    if (radius !== 0) {
      const angle = toRadians(world.topology.towards(root.xcor, root.ycor, leaf.xcor, leaf.ycor) + turn)
      const x = root.xcor + radius * squash(sin(angle))
      const y = root.ycor + radius * squash(cos(angle))
      if (!moveTo(world, leaf, x, y, nowSeen)) continue
    }
    const isFixed = root.links.some((link) => link.tieMode === 'fixed' && leafOf(link, root) === leaf)
    if (isFixed) turnTo(world, leaf, leaf.heading + turn, nowSeen)
  }
}

function leavesOf(root: Turtle, seen: Seen): Turtle[] {
  const leaves: Turtle[] = []
  for (const link of root.links) {
    const leaf = leafOf(link, root)
    if (leaf && !seen?.has(leaf) && !leaves.includes(leaf)) leaves.push(leaf)
  }
  return leaves
}

export function leafOf(link: Link, root: Turtle): Turtle | null {
  return link.tieMode !== 'none' && (!link.directed || link.end1 === root) ? link.otherEnd(root) : null
}
