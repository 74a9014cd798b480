import { type DrawingShapes, linkLabelAnchor, type LinkPose, type Point } from '@bale/paint'
import { STEPS_PER_PATCH, unpackColor, type ViewState } from '@bale/protocol'
import type { Brush } from './brush.ts'
import type { Camera } from './camera.ts'
import type { Labels } from './labels.ts'
import type { Agents } from './overrides.ts'
import { linkEnds, patchPosition } from './positions.ts'

/** All that goes into one picture. */
export interface Shot {
  state: ViewState
  agents: Agents
  shapes: DrawingShapes
  camera: Camera
  brush: Brush
  labels: Labels
}

export function paintPatchLabels({ state, agents, camera, labels }: Shot, rows: readonly number[]): void {
  const { numbers, texts } = agents.patches
  for (const row of rows) {
    const { x, y } = patchPosition(state, row)
    labels.paint(texts.label[row], { x: camera.x(x + 0.5), y: camera.y(y - 0.5) }, numbers.labelColor[row])
  }
}

export function paintLinks({ state, agents, shapes, camera, brush, labels }: Shot): void {
  const { numbers, texts } = agents.links
  const { patchSize } = camera
  const onScreen = ({ x, y }: Point): Point => ({ x: camera.x(x), y: camera.y(y) })
  forEachShown(agents.links, (row) => {
    const { from, to, end2Row } = linkEnds(state, row)
    const shape = shapes.link(texts.shape[row])
    const pose: LinkPose = {
      from: onScreen(from),
      to: onScreen(to),
      color: unpackColor(numbers.color[row]),
      thickness: numbers.thickness[row] / STEPS_PER_PATCH,
      directed: numbers.directed[row] === 1,
      end2Size: agents.turtles.numbers.size[end2Row] / STEPS_PER_PATCH,
      patchSize,
    }
    const halfX = (pose.to.x - pose.from.x) / 2
    const halfY = (pose.to.y - pose.from.y) / 2
    const bulge = (Math.abs(shape.curviness) + pose.thickness + 1) * patchSize
    const reach = Math.max(Math.abs(halfX), Math.abs(halfY)) + bulge
    camera.forEachImage(pose.from.x + halfX, pose.from.y + halfY, reach, (x, y) => {
      brush.link(shape, { ...pose, from: { x: x - halfX, y: y - halfY }, to: { x: x + halfX, y: y + halfY } })
    })
    if (texts.label[row] !== '') labels.paint(texts.label[row], linkLabelAnchor(pose), numbers.labelColor[row])
  })
}

export function paintTurtles({ agents, shapes, camera, brush, labels }: Shot): void {
  const { numbers, texts } = agents.turtles
  const pixelsPerStep = camera.patchSize / STEPS_PER_PATCH
  forEachShown(agents.turtles, (row) => {
    const shape = shapes.turtle(texts.shape[row])
    const centreX = camera.x(numbers.x[row] / STEPS_PER_PATCH)
    const centreY = camera.y(numbers.y[row] / STEPS_PER_PATCH)
    const size = numbers.size[row] * pixelsPerStep
    const heading = numbers.heading[row]
    const color = unpackColor(numbers.color[row])
    const lineWidth = Math.max(1, numbers.lineThickness[row] * pixelsPerStep)
    camera.forEachImage(centreX, centreY, size * (shape.rotatable ? Math.SQRT1_2 : 0.5), (x, y) => {
      brush.turtle(shape, { x, y, size, heading, color, lineWidth }, numbers.color[row])
    })
    const label = texts.label[row]
    if (label !== '') labels.paint(label, { x: centreX + size / 2, y: centreY + size / 2 }, numbers.labelColor[row])
  })
}

/** Breed by breed in the order declared, with the unbreeded last. */
function forEachShown({ count, numbers }: Agents['turtles' | 'links'], visit: (row: number) => void): void {
  const { breed, hidden } = numbers
  const present = new Set(breed.subarray(0, count))
  const declared = [...present].filter((index) => index >= 0).sort((a, b) => a - b)
  for (const index of [...declared, -1]) {
    for (let row = 0; row < count; row++) if (breed[row] === index && hidden[row] === 0) visit(row)
  }
}
