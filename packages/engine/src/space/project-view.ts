import { type Color, type Figure, type Label, toRgba, type ViewDescription } from '@bale/paint'
import { labelOf } from '../io/images/label.ts'
import type { Link } from '../world/link.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import type { TurtleStamp } from './drawing.ts'
import { directionOf, shortestOffset } from './geometry.ts'
import { Lens } from './lens.ts'
import type { Space } from './space.ts'
import { dot, minus, plus, vector, type Vector } from './vectors.ts'

/** Only the nearest are kept, so that the description of a crowded world can still cross a pipe. */
const MOST_FIGURES = 100_000
const BOX_COLOR = [120, 120, 120]

/** Half a patch along each axis, with the two that span its face, and how bright that face is. */
const FACES = [1, -1].flatMap((sign) => [
  { out: vector(sign / 2, 0, 0), across: vector(0, 0.5, 0), along: vector(0, 0, 0.5), light: 0.65 },
  { out: vector(0, sign / 2, 0), across: vector(0.5, 0, 0), along: vector(0, 0, 0.5), light: 0.8 },
  { out: vector(0, 0, sign / 2), across: vector(0.5, 0, 0), along: vector(0, 0.5, 0), light: 1 },
])

type Placed = Figure & { depth: number }

/** A 3D world as its observer sees it, made of flat marks from the farthest to the nearest. */
export function projectView(world: World, space: Space, fontSize: number): ViewDescription {
  const lens = new Lens(world, space.eye)
  const { segments, turtleStamps, linkStamps } = space.drawing.marks
  const turtles = (world.turtles.members() as readonly SpatialTurtle[]).filter(({ hidden }) => !hidden)
  const links = world.links.members().filter(({ hidden }) => !hidden)
  const placed = [
    ...boxEdges(world, lens),
    ...patchFaces(world, lens),
    ...segments.map(({ x0, y0, z0, x1, y1, z1, color, width }) =>
      lineOf(lens, vector(x0, y0, z0), vector(x1, y1, z1), color, width),
    ),
    ...linkStamps.map(({ x1, y1, z1, x2, y2, z2, color, lineThickness }) =>
      lineOf(lens, vector(x1, y1, z1), vector(x2, y2, z2), color, lineThickness * world.patchSize),
    ),
    ...turtleStamps.map((stamp) => turtleOf(lens, stamp, null)),
    ...links.map((link) => linkOf(world, lens, link)),
    ...turtles.map((turtle) => turtleOf(lens, turtle, labelOf(turtle.label, turtle.labelColor))),
  ]
  const figures = placed
    .filter((figure) => figure !== undefined)
    .sort((a, b) => b.depth - a.depth)
    .slice(-MOST_FIGURES)
    .map(({ mark, label }) => ({ mark, label }))
  const patchColors = Array.from({ length: world.topology.width * world.topology.height }, () => 0)
  return { fontSize, patchColors, patchLabels: [], figures, spotlight: null, isProjection: true }
}

function lineOf(lens: Lens, from: Vector, to: Vector, color: Color, width: number): Placed | undefined {
  const [a, b] = [lens.project(from), lens.project(to)]
  if (!a || !b) return undefined
  const ends = { x1: a.x, y1: a.y, x2: b.x, y2: b.y }
  return { mark: { type: 'line', ...ends, color, width, erase: false }, label: null, depth: Math.max(a.depth, b.depth) }
}

function linkOf({ topology, patchSize }: World, lens: Lens, link: Link): Placed | undefined {
  const from = positionOf(link.end1)
  const to = plus(from, shortestOffset(topology, from, positionOf(link.end2)))
  return lineOf(lens, from, to, link.color, link.thickness * patchSize * (lens.project(from)?.scale ?? 0))
}

function turtleOf(lens: Lens, turtle: TurtleStamp, label: Label | null): Placed | undefined {
  const seen = lens.project(vector(turtle.xcor, turtle.ycor, turtle.zcor))
  if (!seen) return undefined
  const { shape, color, lineThickness } = turtle
  const heading = lens.headingOf(directionOf(turtle.heading, turtle.pitch))
  const pose = { x: seen.x, y: seen.y, heading, size: turtle.size * seen.scale }
  return {
    mark: { type: 'turtle-stamp', ...pose, shape, color, lineThickness, erase: false },
    label,
    depth: seen.depth,
  }
}

function* boxEdges({ topology }: World, lens: Lens): Iterable<Placed | undefined> {
  const { left, bottom, minPzcor, width, height, depth } = topology
  // A corner's three bits tell which end of each axis it is at.
  const corner = (bits: number): Vector =>
    vector(left + (bits & 1 ? width : 0), bottom + (bits & 2 ? height : 0), minPzcor - 0.5 + (bits & 4 ? depth : 0))
  for (let bits = 0; bits < 8; bits++) {
    for (const axis of [1, 2, 4])
      if (!(bits & axis)) yield lineOf(lens, corner(bits), corner(bits | axis), BOX_COLOR, 1)
  }
}

/** The faces that are turned to the eye and have no solid patch against them. */
function* patchFaces(world: World, lens: Lens): Iterable<Placed> {
  for (const patch of world.patches.members()) {
    const color = world.pcolor.get(patch.patchIndex) as Color
    if (color === 0) continue
    const [red, green, blue, alpha] = toRgba(color)
    const centre = positionOf(patch)
    for (const { out, across, along, light } of FACES) {
      const middle = plus(centre, out)
      if (dot(out, minus(lens.position, middle)) <= 0 || isSolid(world, plus(middle, out))) continue
      const [near, far] = [minus(middle, along), plus(middle, along)]
      const corners = [minus(near, across), plus(near, across), plus(far, across), minus(far, across)]
      const seen = corners.map((corner) => lens.project(corner))
      if (!seen.every((corner) => corner !== undefined)) continue
      const points = seen.flatMap(({ x, y }) => [x, y])
      const lit = [red * light, green * light, blue * light, alpha]
      const depth = (seen[0].depth + seen[2].depth) / 2
      yield { mark: { type: 'polygon', points, color: lit, erase: false }, label: null, depth }
    }
  }
}

function isSolid({ topology, pcolor }: World, { x, y, z }: Vector): boolean {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor } = topology
  if (x < minPxcor || x > maxPxcor || y < minPycor || y > maxPycor || z < minPzcor || z > maxPzcor) return false
  const color = pcolor.get(topology.indexOfPoint(x, y) + topology.startOfLayer(z)) as Color
  return color !== 0 && toRgba(color)[3] === 255
}
