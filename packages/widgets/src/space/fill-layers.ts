import { packColor, type SpaceState, STEPS_PER_PATCH, type ViewState } from '@bale/protocol'
import { type Box3, Ray, Vector3 } from 'three'
import { pixelOfPacked } from '../color.ts'
import type { Agents } from '../view/overrides.ts'
import { CUBE, type Forms } from './forms.ts'
import type { Layer } from './layer.ts'
import { boundsOf, linkPlaces, patchPlace, turtlePose } from './places.ts'

const BOX_COLOR = packColor([120, 120, 120])
const HAIRLINE = { pixels: 1, patches: 0 }
/** How far above the floor of a 2D world its links and turtles are. */
const CLEARANCE = 0.05

type Ends = Record<'x0' | 'y0' | 'z0' | 'x1' | 'y1' | 'z1', Int32Array>

export function fillBox(layer: Layer, { min, max }: Box3): void {
  // A corner's three bits tell which end of each axis it is at.
  const corner = (bits: number): Vector3 =>
    new Vector3((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z)
  for (let bits = 0; bits < 8; bits++) {
    for (const axis of [1, 2, 4])
      if (!(bits & axis)) layer.stroke(corner(bits), corner(bits | axis), HAIRLINE, BOX_COLOR)
  }
}

/** Black patches are empty space, and one with solid patches on all six sides cannot be seen. */
export function fillPatches(layer: Layer, state: ViewState, space: SpaceState): void {
  const { width, height } = state.geometry
  const area = width * height
  const { count, numbers } = space.cells
  const solid = new Uint8Array(area * (space.maxPzcor - space.minPzcor + 1))
  for (let row = 0; row < count; row++) {
    solid[numbers.index[row]] = Number(numbers.color[row] !== 0 && pixelOfPacked(numbers.color[row]) >>> 24 === 255)
  }
  const steps = [1, -1, width, -width, area, -area]
  for (let row = 0; row < count; row++) {
    const index = numbers.index[row]
    const column = index % width
    const line = Math.floor((index % area) / width)
    const isAtWall = column === 0 || column === width - 1 || line === 0 || line === height - 1
    if (numbers.color[row] === 0 || (!isAtWall && steps.every((step) => solid[index + step] === 1))) continue
    layer.body(CUBE, { position: patchPlace(state, index), size: 1, heading: 0, pitch: 0, roll: 0 }, numbers.color[row])
  }
}

/** `unseenRow` is the turtle that the camera is inside, or -1. */
export function fillTurtles(layer: Layer, state: ViewState, agents: Agents, forms: Forms, unseenRow: number): void {
  const { count, numbers, texts } = agents.turtles
  for (let row = 0; row < count; row++) {
    if (numbers.hidden[row] || row === unseenRow) continue
    const pose = turtlePose(state, agents, row)
    const shape = texts.shape[row]
    if (!state.space) pose.position.z = CLEARANCE + (forms.named(shape)?.lift ?? 0) * pose.size
    layer.turtle(forms, shape, pose, numbers.color[row], numbers.lineThickness[row] / STEPS_PER_PATCH)
  }
}

export function fillLinks(layer: Layer, state: ViewState, agents: Agents): void {
  const { count, numbers } = agents.links
  const walls = boundsOf(state).expandByVector(new Vector3(0, 0, state.space ? 0 : 1))
  for (let row = 0; row < count; row++) {
    if (numbers.hidden[row]) continue
    const { from, to, end2 } = linkPlaces(state, row)
    const color = numbers.color[row]
    const width = { pixels: 1, patches: numbers.thickness[row] / STEPS_PER_PATCH }
    if (!state.space) from.z = to.z = end2.z = CLEARANCE + width.patches / 2
    const fromImage = from.clone().add(end2).sub(to)
    if (to.equals(end2)) {
      layer.stroke(from, to, width, color)
    } else {
      layer.stroke(from, wallBetween(walls, from, to), width, color)
      layer.stroke(end2, wallBetween(walls, end2, fromImage), width, color)
    }
    if (!numbers.directed[row]) continue
    const end2Size = agents.turtles.numbers.size[state.turtleRow(numbers.end2[row])] / STEPS_PER_PATCH
    layer.arrowhead(fromImage, end2, width.patches, end2Size, color)
  }
}

export function fillDrawing(layer: Layer, { lines, turtleStamps, linkStamps }: SpaceState, forms: Forms): void {
  for (let row = 0; row < lines.count; row++) {
    const { width, color } = lines.numbers
    layer.stroke(...endsOf(lines.numbers, row), { pixels: width[row] / STEPS_PER_PATCH, patches: 0 }, color[row])
  }
  for (let row = 0; row < turtleStamps.count; row++) {
    const { x, y, z, size, heading, pitch, roll, color } = turtleStamps.numbers
    const position = new Vector3(x[row], y[row], z[row]).divideScalar(STEPS_PER_PATCH)
    const pose = {
      position,
      size: size[row] / STEPS_PER_PATCH,
      heading: heading[row],
      pitch: pitch[row],
      roll: roll[row],
    }
    layer.turtle(forms, turtleStamps.texts.shape[row], pose, color[row])
  }
  for (let row = 0; row < linkStamps.count; row++) {
    const { thickness, color, directed, end2Size } = linkStamps.numbers
    const [from, to] = endsOf(linkStamps.numbers, row)
    const patches = thickness[row] / STEPS_PER_PATCH
    layer.stroke(from, to, { pixels: 1, patches }, color[row])
    if (directed[row]) layer.arrowhead(from, to, patches, end2Size[row] / STEPS_PER_PATCH, color[row])
  }
}

function endsOf({ x0, y0, z0, x1, y1, z1 }: Ends, row: number): [Vector3, Vector3] {
  return [
    new Vector3(x0[row], y0[row], z0[row]).divideScalar(STEPS_PER_PATCH),
    new Vector3(x1[row], y1[row], z1[row]).divideScalar(STEPS_PER_PATCH),
  ]
}

function wallBetween(walls: Box3, inside: Vector3, outside: Vector3): Vector3 {
  return new Ray(outside, inside.clone().sub(outside).normalize()).intersectBox(walls, new Vector3()) ?? inside
}
