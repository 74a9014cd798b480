import type { ShapeElement, TurtleShape } from '@bale/model'
import type { Canvas2D } from './canvas.ts'
import { type Color, cssColor, toRgba, unpack } from './color.ts'
import type { Point } from './geometry.ts'

const GRID_SIZE = 300
export const SMALLEST_SHAPE = 3

/** Where and how a shape is painted. All lengths are in pixels. */
export interface TurtlePose extends Point {
  size: number
  /** Degrees clockwise from up. */
  heading: number
  color: Color
  /** Of lines and outlines; 1 if not given. */
  lineWidth?: number
}

/** Paints a turtle: its shape, or a plain square if it is too small to make out. */
export function paintTurtle(canvas: Canvas2D, shape: TurtleShape, pose: TurtlePose): void {
  if (pose.size >= SMALLEST_SHAPE) {
    paintShape(canvas, shape, pose)
  } else if (pose.size > 0) {
    canvas.fillStyle = cssColor(pose.color)
    canvas.fillRect(pose.x - pose.size / 2, pose.y - pose.size / 2, pose.size, pose.size)
  }
}

/** Paints a shape centred on the pose. Marked elements take the pose's colour, and all take its alpha. */
export function paintShape(canvas: Canvas2D, shape: TurtleShape, pose: TurtlePose): void {
  const ownStyle = cssColor(pose.color)
  const alpha = toRgba(pose.color)[3]
  const scale = pose.size / GRID_SIZE
  const angle = shape.rotatable ? (Math.trunc(pose.heading) / 180) * Math.PI : 0
  canvas.save()
  canvas.translate(pose.x, pose.y)
  canvas.rotate(angle)
  canvas.translate(-pose.size / 2, -pose.size / 2)
  canvas.scale(scale, scale)
  // No line is thinner than one step of the grid.
  canvas.lineWidth = Math.max(1, (pose.lineWidth ?? 1) / scale)
  canvas.lineCap = 'square'
  for (const element of shape.elements) {
    const style = element.marked ? ownStyle : cssColor(unpack(element.color, alpha))
    canvas.beginPath()
    const isFilled = element.type !== 'line' && element.filled
    trace(canvas, element, isFilled ? NO_INSET : outlineInset(scale, angle))
    if (isFilled) {
      canvas.fillStyle = style
      canvas.fill('evenodd')
    } else {
      canvas.strokeStyle = style
      canvas.stroke()
    }
  }
  canvas.restore()
}

/** How a circle or rectangle is moved, and how much smaller it is made, in steps of the grid. */
interface Inset extends Point {
  shrink: number
}

const NO_INSET: Inset = { x: 0, y: 0, shrink: 0 }

/** An outline is a pixel smaller than a filled element, and loses that pixel at the screen's bottom and right. */
function outlineInset(scale: number, angle: number): Inset {
  const pixel = 1 / scale
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)]
  return { x: (pixel * (1 - cos - sin)) / 2, y: (pixel * (1 - cos + sin)) / 2, shrink: pixel }
}

function trace(canvas: Canvas2D, element: ShapeElement, inset: Inset): void {
  switch (element.type) {
    case 'polygon':
      element.points.forEach(([x, y], index) => canvas[index === 0 ? 'moveTo' : 'lineTo'](x, y))
      canvas.closePath()
      break
    case 'circle': {
      const radius = (element.diameter - inset.shrink) / 2
      canvas.arc(element.x + inset.x + radius, element.y + inset.y + radius, Math.abs(radius), 0, 2 * Math.PI)
      break
    }
    case 'rectangle': {
      const { x1, y1, x2, y2 } = element
      canvas.rect(x1 + inset.x, y1 + inset.y, x2 - x1 - inset.shrink, y2 - y1 - inset.shrink)
      break
    }
    case 'line':
      canvas.moveTo(element.x1, element.y1)
      canvas.lineTo(element.x2, element.y2)
  }
}
