import { EPSILON, normalizeHeading, squash, subtractHeadings, toRadians } from '../math/angles.ts'
import { cos, sin } from '../math/strict-math.ts'
import { leafOf, nearestImage } from '../world/motion.ts'
import type { Topology } from '../world/topology.ts'
import type { Turtle } from '../world/turtle.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import { isSamePoint, patchIndexOf, pitchOf, stepFrom, wrapped } from './geometry.ts'
import {
  anglesOf,
  frameOf,
  minus,
  plus,
  rotate,
  rotationAbout,
  rotationOfHeading,
  vector,
  within,
  type Angles,
  type Vector,
} from './vectors.ts'

/** The turtles that the outermost tied move or turn has reached. */
type Seen = Set<Turtle> | null

/** Moves to a point, which is wrapped. A pen that is down draws to `penTarget`. Reports whether it has moved. */
export function moveTo(
  world: World,
  turtle: SpatialTurtle,
  target: Vector,
  seen: Seen = null,
  penTarget = target,
): boolean {
  const { topology } = world
  const start = positionOf(turtle)
  const draws = turtle.penMode === 'down' && !isSamePoint(start, penTarget)
  if (draws && !world.space!.drawing.drawPen(topology, world.patchSize, turtle, penTarget)) return false
  const inside = wrapped(topology, target)
  turtle.xcor = inside.x
  turtle.ycor = inside.y
  turtle.zcor = inside.z
  const patchIndex = patchIndexOf(topology, inside)
  if (patchIndex !== turtle.patchIndex && !turtle.dead) world.changePatch(turtle, patchIndex)
  if (world.tiedLinkCount > 0) dragLeaves(world, turtle, minus(target, start), seen ?? new Set([turtle]))
  return true
}

function nearestTo(topology: Topology, { xcor, ycor, zcor }: SpatialTurtle, target: Vector): Vector {
  const { x, y, z } = wrapped(topology, target)
  return vector(
    nearestImage(xcor, x, topology.width),
    nearestImage(ycor, y, topology.height),
    nearestImage(zcor, z, topology.depth),
  )
}

/** As `setxyz` and `move-to` move: a pen that is down draws the shortest way there. */
export function moveByShortestWay(world: World, turtle: SpatialTurtle, target: Vector): void {
  moveTo(world, turtle, turtle.penMode === 'down' ? nearestTo(world.topology, turtle, target) : target)
}

/** As `set xcor` moves: it draws the shortest way, but ends exactly where it was told. */
export function setCoordinate(world: World, turtle: SpatialTurtle, axis: keyof Vector, value: number): void {
  const start = positionOf(turtle)
  const target = { ...start, [axis]: value }
  moveTo(world, turtle, target, null, { ...start, [axis]: nearestTo(world.topology, turtle, target)[axis] })
}

export function jump(world: World, turtle: SpatialTurtle, distance: number): boolean {
  return moveTo(world, turtle, stepFrom(positionOf(turtle), turtle.heading, turtle.pitch, distance))
}

/** One step of `fd`. Reports the distance still to go. */
export function stepForward(world: World, turtle: SpatialTurtle, distance: number): number {
  if (Math.abs(distance) <= EPSILON) return 0
  const step = Math.abs(distance) > 1 ? Math.sign(distance) : distance
  return jump(world, turtle, step) ? distance - step : 0
}

/** Sets the angles that are given. */
export function orient(world: World, turtle: SpatialTurtle, angles: Partial<Angles>, seen: Seen = null): void {
  const before = { heading: turtle.heading, pitch: turtle.pitch, roll: turtle.roll }
  turtle.point(normalizeHeading(angles.heading ?? before.heading))
  turtle.pitch = normalizeHeading(angles.pitch ?? before.pitch)
  turtle.roll = normalizeHeading(angles.roll ?? before.roll)
  if (world.tiedLinkCount === 0) return
  // After `set heading` alone, NetLogo works from the value as it was given.
  const heading = angles.pitch === undefined ? (angles.heading ?? turtle.heading) : turtle.heading
  swingLeaves(world, turtle, before, { heading, pitch: turtle.pitch, roll: turtle.roll }, seen ?? new Set([turtle]))
}

export function anglesAfterRight(turtle: SpatialTurtle, degrees: number): Angles {
  const frame = frameOf(turtle)
  const s = squash(sin(toRadians(-degrees)))
  const c = squash(cos(toRadians(-degrees)))
  return anglesOf({ forward: within(frame, vector(-s, c, 0)), right: within(frame, vector(c, s, 0)) })
}

export function anglesAfterTilt(turtle: SpatialTurtle, degrees: number): Angles {
  const frame = frameOf(turtle)
  const forward = within(frame, vector(0, cos(toRadians(degrees)), sin(toRadians(degrees))))
  return anglesOf({ forward, right: frame.right })
}

/** Each angle stays as it is where the target gives it no value. `offset` is the way there. */
export function face(world: World, turtle: SpatialTurtle, target: Vector, topology: Topology, offset: Vector): void {
  const { xcor, ycor } = turtle
  const heading =
    target.x === xcor && target.y === ycor ? turtle.heading : topology.towards(xcor, ycor, target.x, target.y)
  orient(world, turtle, { heading, pitch: isSamePoint(positionOf(turtle), target) ? turtle.pitch : pitchOf(offset) })
}

/** A turtle that is tied by two links comes twice. */
function takeLeaves(root: Turtle, seen: Set<Turtle>): SpatialTurtle[] {
  const leaves = root.links.flatMap((link) => leafOf(link, root) ?? []).filter((leaf) => !seen.has(leaf))
  for (const leaf of leaves) seen.add(leaf)
  return leaves as SpatialTurtle[]
}

function dragLeaves(world: World, root: Turtle, offset: Vector, seen: Set<Turtle>): void {
  for (const leaf of takeLeaves(root, seen)) moveTo(world, leaf, plus(positionOf(leaf), offset), seen)
}

function swingLeaves(world: World, root: SpatialTurtle, before: Angles, after: Angles, seen: Set<Turtle>): void {
  const leaves = takeLeaves(root, seen)
  if (leaves.length === 0) return
  const turn = rotationOfHeading(subtractHeadings(after.heading, before.heading))
  const tilt = rotationAbout(
    frameOf({ ...after, pitch: before.pitch, roll: 0 }).right,
    subtractHeadings(after.pitch, before.pitch),
  )
  const bank = rotationAbout(
    frameOf({ ...after, roll: before.roll }).forward,
    subtractHeadings(after.roll, before.roll),
  )
  const swung = (v: Vector): Vector => rotate(bank, rotate(tilt, rotate(turn, v)))

  for (const leaf of leaves) {
    const position = positionOf(leaf)
    if (isSamePoint(position, positionOf(root))) continue
    const arm = wrapped(world.topology, minus(position, positionOf(root)))
    const isFixed = root.links.some((link) => link.tieMode === 'fixed' && leafOf(link, root) === leaf)
    // A fixed leaf's own leaves must move and then turn, so the move's marks are not kept.
    moveTo(world, leaf, plus(position, minus(swung(arm), arm)), isFixed ? new Set(seen) : seen)
    if (!isFixed) continue
    const { forward, right } = frameOf(leaf)
    orient(world, leaf, anglesOf({ forward: swung(forward), right: swung(right) }), seen)
  }
}
