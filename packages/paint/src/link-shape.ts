import type { LinkLine, LinkShape } from '@bale/model'
import type { Canvas2D } from './canvas.ts'
import { type Color, cssColor } from './color.ts'
import type { Point } from './geometry.ts'
import { type TurtlePose, paintShape } from './turtle-shape.ts'

/** Where and how a link is painted. The ends are in pixels; `thickness` and `end2Size` are in patches. */
export interface LinkPose {
  from: Point
  to: Point
  color: Color
  thickness: number
  directed: boolean
  end2Size: number
  patchSize: number
}

/** Paints a link's lines and, if it is directed, its indicator. */
export function paintLink(canvas: Canvas2D, shape: LinkShape, pose: LinkPose): void {
  if (lengthOf(pose) === 0) return
  paintLinkLines(canvas, shape, pose)
  if (pose.directed) paintShape(canvas, shape.indicator, indicatorPose(shape, pose))
}

/** Paints the lines alone, for a link of some length. */
export function paintLinkLines(canvas: Canvas2D, shape: LinkShape, pose: LinkPose): void {
  const width = strokeWidth(shape, pose)
  const control = controlPoint(shape, pose)
  canvas.save()
  canvas.strokeStyle = cssColor(pose.color)
  canvas.lineWidth = width
  canvas.lineCap = isPlain(shape) ? 'square' : 'round'
  for (const line of visibleLines(shape)) {
    const shift = sideways(pose, line.offset * width * pose.patchSize)
    canvas.setLineDash(isSolid(line) ? [] : line.dashes)
    canvas.beginPath()
    canvas.moveTo(pose.from.x + shift.x, pose.from.y + shift.y)
    if (isPlain(shape)) canvas.lineTo(pose.to.x, pose.to.y)
    else canvas.quadraticCurveTo(control.x + shift.x, control.y + shift.y, pose.to.x + shift.x, pose.to.y + shift.y)
    canvas.stroke()
  }
  canvas.restore()
}

/** Where the direction indicator of a link of some length goes. */
export function indicatorPose(shape: LinkShape, pose: LinkPose): TurtlePose {
  const { from, to, patchSize, thickness } = pose
  const control = controlPoint(shape, pose)
  const progress = isPlain(shape)
    ? Math.max(0.5, 1 - ((2 / 3) * pose.end2Size * patchSize) / lengthOf(pose))
    : progressAtDistance(pose, control, ((pose.end2Size + 1) * patchSize) / 2)
  const behind = between(from, control, progress)
  const ahead = between(control, to, progress)
  return {
    ...between(behind, ahead, progress),
    heading: (Math.atan2(ahead.x - behind.x, behind.y - ahead.y) * 180) / Math.PI,
    size: patchSize * (thickness * Math.sqrt(patchSize / 2) + 2) * Math.max(1, visibleLines(shape).length / 1.5),
    color: pose.color,
    lineWidth: strokeWidth(shape, pose),
  }
}

/** The point at which a link's label ends. */
export function linkLabelAnchor(pose: LinkPose): Point {
  const length = lengthOf(pose)
  const middle = between(pose.from, pose.to, 0.5)
  if (!pose.directed || length === 0) return middle
  const tip = between(pose.to, pose.from, ((pose.end2Size - 1) * pose.patchSize) / length)
  const { x, y } = between(middle, tip, 0.5)
  return { x: x + pose.patchSize, y }
}

function visibleLines(shape: LinkShape): LinkLine[] {
  return shape.lines.filter((line) => line.visible)
}

function isSolid(line: LinkLine): boolean {
  return line.dashes.length < 2 || line.dashes.includes(0)
}

export function isPlain(shape: LinkShape): boolean {
  const lines = visibleLines(shape)
  return shape.curviness === 0 && lines.length === 1 && lines[0].offset === 0 && isSolid(lines[0])
}

function strokeWidth(shape: LinkShape, pose: LinkPose): number {
  const width = Math.max(1, pose.thickness * pose.patchSize)
  return isPlain(shape) ? Math.trunc(width) : width
}

function lengthOf({ from, to }: LinkPose): number {
  return Math.hypot(to.x - from.x, to.y - from.y)
}

function between(from: Point, to: Point, progress: number): Point {
  return { x: from.x + (to.x - from.x) * progress, y: from.y + (to.y - from.y) * progress }
}

/** A step of this many pixels at a right angle to the link. */
function sideways(pose: LinkPose, distance: number): Point {
  const scale = distance / lengthOf(pose)
  return { x: (pose.to.y - pose.from.y) * scale, y: (pose.from.x - pose.to.x) * scale }
}

function controlPoint(shape: LinkShape, pose: LinkPose): Point {
  const middle = between(pose.from, pose.to, 0.5)
  const bulge = sideways(pose, shape.curviness * pose.patchSize)
  return { x: middle.x + bulge.x, y: middle.y + bulge.y }
}

const BISECTIONS = 16

/** How far along the second half of the curve it comes within `distance` of its end. */
function progressAtDistance({ from, to }: LinkPose, control: Point, distance: number): number {
  let outside = 0.5
  let inside = 1
  for (let step = 0; step < BISECTIONS; step++) {
    const progress = (outside + inside) / 2
    const point = between(between(from, control, progress), between(control, to, progress), progress)
    if (Math.hypot(to.x - point.x, to.y - point.y) > distance) outside = progress
    else inside = progress
  }
  return outside
}
