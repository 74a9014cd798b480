import type { Box, Widget } from '@bale/model'
import { bottom, enclosing, near, right, type Size } from './boxes.ts'
import { readingOrder } from './reading-order.ts'

/** The font size, in pixels, that authors laid their widgets out for. */
export const BASE_FONT_SIZE = 12

const PHONE_WIDTH = 600
const TABLET_WIDTH = 900
const LEAST_ZOOM = 0.7
/** Scrolling down is easy, so height alone never shrinks an interface further than this. */
const LEAST_ZOOM_FOR_HEIGHT = 0.9
const MOST_ZOOM = 1.75

/** Parts widgets that the author put edge to edge. */
const HAIRLINE = 2

const PAD_GAP = 30
const PAD_LEAST_BUTTONS = 3
/** Buttons in one line, give or take this much, are no pad. */
const PAD_LEAST_SPREAD = 20
const PAD_LEAST_ZOOM = 0.85
const TOUCH_HEIGHT = 50

/** The author's layout, zoomed to the room there is. `boxes` are in screen pixels, one for each widget. */
export interface Sheet extends Size {
  type: 'sheet'
  zoom: number
  boxes: Box[]
  order: number[]
}

/** Buttons that keep their places relative to each other, as arrows must. `boxes` are in screen pixels. */
export interface Pad extends Size {
  members: number[]
  boxes: Box[]
}

/** One thing under another, for a narrow screen: rows of widgets' indices, and pads. */
export interface Stack {
  type: 'stack'
  items: (number[] | Pad)[]
}

/** `picture` is the size that the world and its patch size ask for, if the view is to follow it. */
export function arrange(widgets: readonly Widget[], room: Size, picture?: Size): Sheet | Stack {
  const boxes = widgets.map((widget) =>
    widget.type === 'view' && picture ? viewBox(widget, widgets, picture) : widget,
  )
  const whole = enclosing(boxes)
  const zoomForWidth = room.width / whole.width
  if (room.width < PHONE_WIDTH || (room.width < TABLET_WIDTH && zoomForWidth < LEAST_ZOOM)) {
    return stack(widgets, room.width)
  }
  const zoomForHeight = Math.max(LEAST_ZOOM_FOR_HEIGHT, room.height / whole.height)
  const zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoomForWidth, zoomForHeight))
  return { type: 'sheet', zoom, order: readingOrder(widgets), ...zoomed(boxes, zoom, zoom) }
}

function zoomed(boxes: readonly Box[], zoomX: number, zoomY: number): Size & { boxes: Box[] } {
  const whole = enclosing(boxes)
  return {
    width: Math.floor(whole.width * zoomX),
    height: Math.floor(whole.height * zoomY),
    boxes: boxes.map((box) => ({
      x: Math.floor((box.x - whole.x) * zoomX),
      y: Math.floor((box.y - whole.y) * zoomY),
      width: Math.floor(box.width * zoomX) - HAIRLINE,
      height: Math.floor(box.height * zoomY) - HAIRLINE,
    })),
  }
}

/** A world that has grown is shown smaller rather than over its neighbours. */
function viewBox(saved: Box, widgets: readonly Widget[], picture: Size): Box {
  const margin = 4
  const inTheWay = widgets.filter((other) => right(other) > saved.x && bottom(other) > saved.y)
  const scales = inTheWay
    .filter((other) => !near(other, saved, -2 * margin))
    .map((other) =>
      Math.max((other.x - saved.x - margin) / picture.width, (other.y - saved.y - margin) / picture.height),
    )
  const scaleOfSavedBox = Math.min(saved.width / picture.width, saved.height / picture.height)
  const scale = Math.min(1, Math.max(scaleOfSavedBox, Math.min(...scales)))
  return { x: saved.x, y: saved.y, width: picture.width * scale, height: picture.height * scale }
}

/** The view comes first and pads next, so that a student can watch while steering. */
function stack(widgets: readonly Widget[], width: number): Stack {
  const order = readingOrder(widgets)
  const buttons = order.filter((index) => widgets[index].type === 'button')
  const pads = clusters(buttons, widgets).flatMap((members) => padOf(members, widgets, width) ?? [])
  const views = order.filter((index) => widgets[index].type === 'view')
  const placed = new Set([...views, ...pads.flatMap((pad) => pad.members)])
  const rest = order.filter((index) => !placed.has(index))
  return { type: 'stack', items: [...views.map((view) => [view]), ...pads, ...rowsOf(rest, widgets)] }
}

/** Widgets that the author put side by side stay together. */
function rowsOf(indices: readonly number[], boxes: readonly Box[]): number[][] {
  const rows: number[][] = []
  indices.forEach((index, place) => {
    if (place === 0 || !sideBySide(boxes[indices[place - 1]], boxes[index])) rows.push([])
    rows[rows.length - 1].push(index)
  })
  return rows
}

function sideBySide(a: Box, b: Box): boolean {
  return Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y) > Math.min(a.height, b.height) / 2
}

function clusters(indices: readonly number[], boxes: readonly Box[]): number[][] {
  const left = new Set(indices)
  const found: number[][] = []
  for (const first of left) {
    const members = new Set([first])
    for (const member of members) {
      left.delete(member)
      for (const other of left) if (near(boxes[member], boxes[other], PAD_GAP)) members.add(other)
    }
    found.push(indices.filter((index) => members.has(index)))
  }
  return found
}

function padOf(members: number[], widgets: readonly Widget[], width: number): Pad | undefined {
  const boxes = members.map((index) => widgets[index])
  const zoomX = Math.min(MOST_ZOOM, width / enclosing(boxes).width)
  const spread = (middles: number[]): boolean => Math.max(...middles) - Math.min(...middles) > PAD_LEAST_SPREAD
  const isGrid = spread(boxes.map((box) => box.x + box.width / 2)) && spread(boxes.map((box) => box.y + box.height / 2))
  if (members.length < PAD_LEAST_BUTTONS || !isGrid || zoomX < PAD_LEAST_ZOOM) return undefined
  const zoomY = Math.min(MOST_ZOOM, TOUCH_HEIGHT / Math.min(...boxes.map((box) => box.height)))
  return { members, ...zoomed(boxes, zoomX, zoomY) }
}
