import { type Color, type Label, toRgba, type ViewDescription } from '@bale/paint'
import { labelOf } from '../io/images/label.ts'
import type { Link } from '../world/link.ts'
import type { World } from '../world/world.ts'
import { positionOf, type SpatialTurtle } from './agents.ts'
import type { TurtleStamp } from './drawing.ts'
import { directionOf, shortestOffset } from './geometry.ts'
import { Lens } from './lens.ts'
import { faceOf, type PlacedFigure, surfaceFaces, surfacesOf } from './project-surfaces.ts'
import type { Space } from './space.ts'
import { minus, plus, vector, type Vector } from './vectors.ts'

/** Only the nearest are kept, so that the description of a crowded world can still cross a pipe. */
const MOST_FIGURES = 100_000
const BOX_COLOR = [120, 120, 120]

/** In pixels. A 3D model's patch size is often tiny, since its view in NetLogo takes no notice of it. */
const LEAST_PICTURE_SIDE = 480

/** Half a patch outwards, and the two halves that span that face anticlockwise. */
const FACES = [0.5, -0.5].flatMap((half) => [
  { out: vector(half, 0, 0), across: vector(0, half, 0), along: vector(0, 0, 0.5) },
  { out: vector(0, half, 0), across: vector(-half, 0, 0), along: vector(0, 0, 0.5) },
  { out: vector(0, 0, half), across: vector(half, 0, 0), along: vector(0, 0.5, 0) },
])

/** A 3D world as its observer sees it, made of flat marks from the farthest to the nearest. */
export function projectView(world: World, space: Space, fontSize: number): ViewDescription {
  const lens = new Lens(world, space.eye)
  const { segments, turtleStamps, linkStamps } = space.drawing.marks
  const turtles = (world.turtles.members() as readonly SpatialTurtle[]).filter(({ hidden }) => !hidden)
  const links = world.links.members().filter(({ hidden }) => !hidden)
  const { width: columns, height: rows } = world.topology
  const patchSize = Math.max(world.patchSize, LEAST_PICTURE_SIDE / Math.max(columns, rows))
  const surfaces = surfacesOf(space.shapeFiles.values())
  const bodyOf = (turtle: TurtleStamp, label: Label | null): (PlacedFigure | undefined)[] => {
    const surface = surfaces.get(turtle.shape)
    return surface ? [...surfaceFaces(lens, surface, turtle)] : [turtleOf(lens, turtle, label)]
  }
  const placed = [
    ...boxEdges(world, lens),
    ...patchFaces(world, lens),
    ...segments.map(({ x0, y0, z0, x1, y1, z1, color, width }) =>
      lineOf(lens, vector(x0, y0, z0), vector(x1, y1, z1), color, width),
    ),
    ...linkStamps.map(({ x1, y1, z1, x2, y2, z2, color, lineThickness }) =>
      lineOf(lens, vector(x1, y1, z1), vector(x2, y2, z2), color, lineThickness * patchSize),
    ),
    ...turtleStamps.flatMap((stamp) => bodyOf(stamp, null)),
    ...links.map((link) => linkOf(world, lens, link, patchSize)),
    ...turtles.flatMap((turtle) => bodyOf(turtle, labelOf(turtle.label, turtle.labelColor))),
  ]
  const figures = placed
    .filter((figure) => figure !== undefined)
    .sort((a, b) => b.depth - a.depth)
    .slice(-MOST_FIGURES)
    .map(({ mark, label }) => ({ mark, label }))
  const patchColors = Array.from({ length: columns * rows }, () => 0)
  return {
    fontSize,
    patchColors,
    patchLabels: patchLabelsOf(world, lens),
    figures,
    spotlight: null,
    projection: { patchSize },
  }
}

function lineOf(lens: Lens, from: Vector, to: Vector, color: Color, width: number): PlacedFigure | undefined {
  const [a, b] = [lens.project(from), lens.project(to)]
  if (!a || !b) return undefined
  const ends = { x1: a.x, y1: a.y, x2: b.x, y2: b.y }
  return { mark: { type: 'line', ...ends, color, width, erase: false }, label: null, depth: Math.max(a.depth, b.depth) }
}

function linkOf({ topology }: World, lens: Lens, link: Link, patchSize: number): PlacedFigure | undefined {
  const from = positionOf(link.end1)
  const to = plus(from, shortestOffset(topology, from, positionOf(link.end2)))
  return lineOf(lens, from, to, link.color, link.thickness * patchSize * (lens.project(from)?.scale ?? 0))
}

function turtleOf(lens: Lens, turtle: TurtleStamp, label: Label | null): PlacedFigure | undefined {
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

function* boxEdges({ topology }: World, lens: Lens): Iterable<PlacedFigure | undefined> {
  const { left, bottom, minPzcor, width, height, depth } = topology
  // A corner's three bits tell which end of each axis it is at.
  const corner = (bits: number): Vector =>
    vector(left + (bits & 1 ? width : 0), bottom + (bits & 2 ? height : 0), minPzcor - 0.5 + (bits & 4 ? depth : 0))
  for (let bits = 0; bits < 8; bits++) {
    for (const axis of [1, 2, 4])
      if (!(bits & axis)) yield lineOf(lens, corner(bits), corner(bits | axis), BOX_COLOR, 1)
  }
}

/** The faces that have no solid patch against them. */
function* patchFaces(world: World, lens: Lens): Iterable<PlacedFigure | undefined> {
  for (const patch of world.patches.members()) {
    const color = world.pcolor.get(patch.patchIndex) as Color
    if (color === 0) continue
    for (const { out, across, along } of FACES) {
      const middle = plus(positionOf(patch), out)
      if (isSolid(world, plus(middle, out))) continue
      const [near, far] = [minus(middle, along), plus(middle, along)]
      const face = faceOf(lens, [minus(near, across), plus(near, across), plus(far, across), minus(far, across)], color)
      if (face) yield face
    }
  }
}

function patchLabelsOf({ patches, plabel, plabelColor }: World, lens: Lens): ViewDescription['patchLabels'] {
  return patches.members().flatMap((patch) => {
    const label = labelOf(plabel.get(patch.patchIndex), plabelColor.get(patch.patchIndex) as Color)
    const seen = label && lens.project(positionOf(patch))
    return seen ? { ...label, x: seen.x, y: seen.y } : []
  })
}

function isSolid({ topology, pcolor }: World, { x, y, z }: Vector): boolean {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor } = topology
  if (x < minPxcor || x > maxPxcor || y < minPycor || y > maxPycor || z < minPzcor || z > maxPzcor) return false
  const color = pcolor.get(topology.indexOfPoint(x, y) + topology.startOfLayer(z)) as Color
  return color !== 0 && toRgba(color)[3] === 255
}
