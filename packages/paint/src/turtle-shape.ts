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
  canvas.save()
  canvas.translate(pose.x, pose.y)
  if (shape.rotatable) canvas.rotate((Math.trunc(pose.heading) * Math.PI) / 180)
  canvas.translate(-pose.size / 2, -pose.size / 2)
  canvas.lineWidth = pose.lineWidth ?? 1
  canvas.lineCap = 'round'
  canvas.lineJoin = 'round'
  for (const element of shape.elements) {
    const style = element.marked ? ownStyle : cssColor(unpack(element.color, alpha))
    canvas.beginPath()
    trace(canvas, element, pose.size / GRID_SIZE)
    if (element.type !== 'line' && element.filled) {
      canvas.fillStyle = style
      canvas.fill('evenodd')
    } else {
      canvas.strokeStyle = style
      canvas.stroke()
    }
  }
  canvas.restore()
}

function trace(canvas: Canvas2D, element: ShapeElement, scale: number): void {
  switch (element.type) {
    case 'polygon':
      element.points.forEach(([x, y], index) => canvas[index === 0 ? 'moveTo' : 'lineTo'](x * scale, y * scale))
      canvas.closePath()
      break
    case 'circle': {
      const radius = element.diameter / 2
      canvas.arc((element.x + radius) * scale, (element.y + radius) * scale, Math.abs(radius * scale), 0, 2 * Math.PI)
      break
    }
    case 'rectangle': {
      const { x1, y1, x2, y2 } = element
      canvas.rect(x1 * scale, y1 * scale, (x2 - x1) * scale, (y2 - y1) * scale)
      break
    }
    case 'line':
      canvas.moveTo(element.x1 * scale, element.y1 * scale)
      canvas.lineTo(element.x2 * scale, element.y2 * scale)
  }
}
