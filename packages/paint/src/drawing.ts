import type { LinkShape, TurtleShape } from '@bale/model'
import type { Size } from './bitmap.ts'
import type { Canvas2D } from './canvas.ts'
import { type Color, cssColor } from './color.ts'
import type { Picture, Point } from './geometry.ts'
import { type LinkPose, paintLink } from './link-shape.ts'
import { type TurtlePose, paintTurtle } from './turtle-shape.ts'

/** A mark on the drawing, in world coordinates. Lines are already split at wrapping edges. */
export type DrawingMark =
  | { type: 'line'; x1: number; y1: number; x2: number; y2: number; color: Color; width: number; erase: boolean }
  | {
      type: 'turtle-stamp'
      x: number
      y: number
      heading: number
      size: number
      shape: string
      color: Color
      lineThickness: number
      erase: boolean
    }
  | {
      type: 'link-stamp'
      x1: number
      y1: number
      /** The image of the second end that is nearest the first, so perhaps beyond a wrapping edge. */
      x2: number
      y2: number
      directed: boolean
      end2Size: number
      shape: string
      color: Color
      thickness: number
      erase: boolean
    }
  /** Filled even-odd. `points` holds the x and y of each corner in turn. */
  | { type: 'polygon'; points: readonly number[]; color: Color; erase: boolean }
  | { type: 'image'; bytes: Uint8Array }
  | { type: 'clear' }

/** The marks that are painted alike everywhere. Decoding an image and clearing are the platform's work. */
export type ShapeMark = Exclude<DrawingMark, { type: 'image' | 'clear' }>

/** A model's shapes by name. */
export interface DrawingShapes {
  turtle(name: string): TurtleShape
  link(name: string): LinkShape
}

const OPAQUE: Color = 0

/** Paints a mark on a canvas as large as the picture. */
export function paintMark(canvas: Canvas2D, picture: Picture, shapes: DrawingShapes, mark: ShapeMark): void {
  const { patchSize } = picture.geometry
  const color = mark.erase ? OPAQUE : mark.color
  if (mark.erase) canvas.globalCompositeOperation = 'destination-out'
  if (mark.type === 'line') {
    // Erasing is antialiased too, so it takes a wider stroke to leave no fringe of the line beneath.
    canvas.lineWidth = Math.max(1, mark.width) + (mark.erase ? 1 : 0)
    canvas.strokeStyle = cssColor(color)
    canvas.lineCap = 'round'
    canvas.beginPath()
    canvas.moveTo(picture.x(mark.x1), picture.y(mark.y1))
    canvas.lineTo(picture.x(mark.x2), picture.y(mark.y2))
    canvas.stroke()
  } else if (mark.type === 'polygon') {
    const { points } = mark
    canvas.fillStyle = cssColor(color)
    canvas.beginPath()
    canvas.moveTo(picture.x(points[0]), picture.y(points[1]))
    for (let at = 2; at < points.length; at += 2) canvas.lineTo(picture.x(points[at]), picture.y(points[at + 1]))
    canvas.closePath()
    canvas.fill('evenodd')
  } else if (mark.type === 'turtle-stamp') {
    const position = { x: picture.x(mark.x), y: picture.y(mark.y) }
    const lineWidth = Math.max(1, mark.lineThickness * patchSize)
    const pose = { ...position, size: mark.size * patchSize, heading: mark.heading, color, lineWidth }
    paintWrappedTurtle(canvas, picture, shapes.turtle(mark.shape), pose)
  } else {
    paintWrappedLink(canvas, picture, shapes.link(mark.shape), { ...linkPoseOf(mark, picture), color })
  }
  if (mark.erase) canvas.globalCompositeOperation = 'source-over'
}

export function linkPoseOf(mark: Extract<DrawingMark, { type: 'link-stamp' }>, picture: Picture): LinkPose {
  const from = { x: picture.x(mark.x1), y: picture.y(mark.y1) }
  const to = { x: picture.x(mark.x2), y: picture.y(mark.y2) }
  return { ...mark, from, to, patchSize: picture.geometry.patchSize }
}

function paintWrappedTurtle(canvas: Canvas2D, picture: Picture, shape: TurtleShape, pose: TurtlePose): void {
  for (const shift of picture.wrapShifts(pose, pose, pose.size * Math.SQRT1_2)) {
    paintTurtle(canvas, shape, { ...pose, ...shifted(pose, shift) })
  }
}

function paintWrappedLink(canvas: Canvas2D, picture: Picture, shape: LinkShape, pose: LinkPose): void {
  const reach = (Math.abs(shape.curviness) + pose.thickness + 1) * pose.patchSize
  for (const shift of picture.wrapShifts(pose.from, pose.to, reach)) {
    paintLink(canvas, shape, { ...pose, from: shifted(pose.from, shift), to: shifted(pose.to, shift) })
  }
}

function shifted(point: Point, shift: Point): Point {
  return { x: point.x + shift.x, y: point.y + shift.y }
}

/** Where `import-drawing` puts an image: as large as fits, in its own proportions, centred. */
export function fitImage(image: Size, frame: Size): Point & Size {
  const scale = Math.min(frame.width / image.width, frame.height / image.height)
  const width = image.width * scale
  const height = image.height * scale
  return { x: (frame.width - width) / 2, y: (frame.height - height) / 2, width, height }
}
