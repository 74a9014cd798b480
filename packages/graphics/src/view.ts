import {
  type DrawingShapes,
  type Figure,
  type Label,
  Picture,
  type Point,
  type Spotlight,
  type ViewDescription,
  cssColor,
  linkLabelAnchor,
  linkPoseOf,
  paintMark,
} from '@bale/paint'
import type { SKRSContext2D } from '@napi-rs/canvas'
import type { Drawing } from './drawing.ts'
import { blankCanvas, canvasOf } from './libraries.ts'

const FONTS = '"Helvetica Neue", Arial, "Liberation Sans", "DejaVu Sans", sans-serif'
const BEYOND_THE_WORLD = 'rgb(180,180,180)'
const SHADOW = 'rgba(0,0,50,0.39)'

/** Paints the whole view: patches, their labels, the drawing, links, turtles and the spotlight. */
export function paintView(view: ViewDescription, drawing: Drawing, shapes: DrawingShapes): SKRSContext2D {
  const projected = view.projection && { ...view.projection, wrapX: false, wrapY: false }
  const picture = new Picture({ ...drawing.picture.geometry, ...projected })
  const canvas = blankCanvas(picture)
  canvas.font = `${view.fontSize}px ${FONTS}`
  paintPatches(canvas, picture, view.patchColors)
  for (const label of view.patchLabels) paintLabel(canvas, picture, label, lowerRight(picture, label, 1))
  if (!drawing.isBlank) canvas.drawImage(canvasOf(drawing.painted()).canvas, 0, 0)
  for (const { mark, label } of view.figures) {
    paintMark(canvas, picture, shapes, mark)
    const anchor = label && labelAnchor(picture, mark)
    if (anchor) paintLabel(canvas, picture, label, anchor)
  }
  return view.spotlight ? withSpotlight(canvas, picture, view.spotlight) : canvas
}

function paintPatches(canvas: SKRSContext2D, picture: Picture, colors: number[]): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = picture.geometry
  const size = { width: maxPxcor - minPxcor + 1, height: maxPycor - minPycor + 1 }
  const pixels = Buffer.alloc(size.width * size.height * 4)
  colors.forEach((rgb, index) => pixels.writeInt32BE((rgb << 8) | 255, index * 4))
  const patches = canvasOf({ ...size, pixels })
  canvas.imageSmoothingEnabled = false
  canvas.drawImage(patches.canvas, 0, 0, picture.width, picture.height)
}

function lowerRight(picture: Picture, { x, y }: Point, size: number): Point {
  return { x: picture.x(x + size / 2), y: picture.y(y - size / 2) }
}

function labelAnchor(picture: Picture, mark: Figure['mark']): Point | undefined {
  if (mark.type === 'turtle-stamp') return lowerRight(picture, mark, mark.size)
  return mark.type === 'link-stamp' ? linkLabelAnchor(linkPoseOf(mark, picture)) : undefined
}

/** The first line ends at the anchor, and the others start where it does. */
function paintLabel(canvas: SKRSContext2D, picture: Picture, label: Label, anchor: Point): void {
  const lines = label.text.split('\n')
  const { width, fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = canvas.measureText(lines[0])
  const { patchSize } = picture.geometry
  const lineHeight = ascent + descent
  const drop = patchSize >= lineHeight ? -descent : Math.max(0, (ascent - patchSize) / 4)
  const start = { x: anchor.x - width, y: anchor.y + drop }
  canvas.fillStyle = cssColor(label.color)
  for (const shift of picture.wrapShifts(start, anchor, lineHeight * lines.length)) {
    lines.forEach((line, row) => canvas.fillText(line, start.x + shift.x, start.y + shift.y + row * lineHeight))
  }
}

function withSpotlight(world: SKRSContext2D, picture: Picture, spotlight: Spotlight): SKRSContext2D {
  const target = { x: picture.x(spotlight.x), y: picture.y(spotlight.y) }
  const smallest = Math.max(picture.width, picture.height) / 20
  const radius = Math.max(spotlight.diameter * picture.geometry.patchSize, smallest) / 2
  if (spotlight.watching) {
    dimAround(world, picture, target, radius)
    paintHalo(world, target, radius)
    return world
  }
  const middle = { x: picture.width / 2, y: picture.height / 2 }
  const canvas = scrolled(world, picture, { x: Math.round(middle.x - target.x), y: Math.round(middle.y - target.y) })
  paintHalo(canvas, middle, radius)
  return canvas
}

function scrolled(world: SKRSContext2D, picture: Picture, offset: Point): SKRSContext2D {
  const canvas = blankCanvas(picture)
  canvas.fillStyle = BEYOND_THE_WORLD
  canvas.fillRect(0, 0, picture.width, picture.height)
  const farCorner = { x: offset.x + picture.width, y: offset.y + picture.height }
  for (const shift of picture.wrapShifts(offset, farCorner, 0)) {
    canvas.drawImage(world.canvas, offset.x + shift.x, offset.y + shift.y)
  }
  return canvas
}

function dimAround(canvas: SKRSContext2D, picture: Picture, { x, y }: Point, radius: number): void {
  canvas.beginPath()
  canvas.rect(0, 0, picture.width, picture.height)
  canvas.moveTo(x + radius, y)
  canvas.arc(x, y, radius, 0, 2 * Math.PI)
  canvas.fillStyle = SHADOW
  canvas.fill('evenodd')
}

const HALO_RINGS = [
  { width: 5, style: SHADOW },
  { width: 4, style: 'rgba(200,255,255,0.2)' },
  { width: 2, style: 'rgba(200,255,255,0.39)' },
]

function paintHalo(canvas: SKRSContext2D, { x, y }: Point, radius: number): void {
  for (const { width, style } of HALO_RINGS) {
    canvas.beginPath()
    canvas.arc(x, y, radius + width / 2, 0, 2 * Math.PI)
    canvas.lineWidth = width
    canvas.strokeStyle = style
    canvas.stroke()
  }
}
