import { cssColor } from '@bale/paint'
import { STEPS_PER_PATCH, unpackColor, type ViewState } from '@bale/protocol'
import type { PerspectiveCamera, Vector3 } from 'three'
import type { Size } from '../layout/boxes.ts'
import type { Agents } from '../view/overrides.ts'
import type { ViewLook } from '../view/view-painter.ts'
import { linkPlaces, patchPlace, type Pose, turtlePlace } from './places.ts'

/** More than this cannot be read, and would slow every frame. */
const MOST_LABELS = 2000
const LEAST_HALO = 12

/** A point on the screen, and how many pixels a patch spans there. */
export type Sighting = Record<'x' | 'y' | 'scale', number>

/** Undefined for a point behind the camera. */
export function sight(camera: PerspectiveCamera, { width, height }: Size, point: Vector3): Sighting | undefined {
  const seen = point.clone().applyMatrix4(camera.matrixWorldInverse)
  if (seen.z > -camera.near) return undefined
  const scale = (camera.projectionMatrix.elements[5] * height) / 2 / -seen.z
  return { x: width / 2 + seen.x * scale, y: height / 2 - seen.y * scale, scale }
}

interface Labelled {
  count: number
  numbers: { labelColor: Int32Array }
  texts: { label: string[] }
}

interface PlacedLabel {
  text: string
  color: number
  place: Vector3
  size: number
}

/** Labels, and the halo of the observer's subject, on a flat canvas in front of the world. */
export class Overlay {
  readonly canvas = document.createElement('canvas')
  private readonly context = this.canvas.getContext('2d')!

  constructor(private readonly camera: PerspectiveCamera) {}

  paint(state: ViewState, agents: Agents, subject: Pose | undefined, look: ViewLook): void {
    const { canvas, context, camera } = this
    const [width, height] = [look.width, look.height].map((length) => Math.round(length * look.resolution))
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
    context.setTransform(look.resolution, 0, 0, look.resolution, 0, 0)
    context.clearRect(0, 0, look.width, look.height)
    context.font = `${look.fontSize}px ${look.fontFamily}`
    context.textAlign = 'center'
    let left = MOST_LABELS
    for (const { text, color, place, size } of labelsOf(state, agents)) {
      const seen = sight(camera, look, place)
      if (!seen || seen.x < 0 || seen.x > look.width || seen.y < 0 || seen.y > look.height) continue
      context.fillStyle = cssColor(unpackColor(color))
      const top = seen.y + (size > 0 ? (size * seen.scale) / 2 + look.fontSize : look.fontSize / 3)
      text.split('\n').forEach((line, index) => context.fillText(line, seen.x, top + index * look.fontSize * 1.2))
      if (--left === 0) break
    }
    const seen = subject && sight(camera, look, subject.position)
    if (!seen) return
    context.beginPath()
    context.arc(seen.x, seen.y, Math.max(LEAST_HALO, subject.size * seen.scale), 0, 2 * Math.PI)
    Object.assign(context, { strokeStyle: 'rgb(200 255 255 / 70%)', lineWidth: 2.5 })
    context.stroke()
  }
}

function* labelsOf(state: ViewState, { turtles, links, patches }: Agents): Iterable<PlacedLabel> {
  for (const [row, text, color] of labelled(turtles)) {
    const size = turtles.numbers.size[row] / STEPS_PER_PATCH
    if (!turtles.numbers.hidden[row]) yield { text, color, place: turtlePlace(state, row), size }
  }
  for (const [row, text, color] of labelled(links)) {
    const { from, to } = linkPlaces(state, row)
    if (!links.numbers.hidden[row]) yield { text, color, place: from.lerp(to, 0.5), size: 0 }
  }
  const cells = state.space?.cells
  for (const [row, text, color] of labelled(cells ?? patches)) {
    yield { text, color, place: patchPlace(state, cells ? cells.numbers.index[row] : row), size: 0 }
  }
}

function labelled({ count, numbers, texts }: Labelled): [row: number, text: string, color: number][] {
  const found: [number, string, number][] = []
  for (let row = 0; row < count; row++) {
    if (texts.label[row] !== '') found.push([row, texts.label[row], numbers.labelColor[row]])
  }
  return found
}
