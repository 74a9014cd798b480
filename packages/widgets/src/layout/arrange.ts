import type { Box, Widget } from '@bale/model'
import { bottom, enclosing, near, right, type Size, zoomed } from './boxes.ts'
import { readingOrder } from './reading-order.ts'
import { type Stack, stack } from './stack.ts'

/** The font size, in pixels, that authors laid their widgets out for. */
export const BASE_FONT_SIZE = 12

const PHONE_WIDTH = 600
const TABLET_WIDTH = 900
const LEAST_ZOOM = 0.7
/** Scrolling down is easy, so height alone never shrinks an interface further than this. */
const LEAST_ZOOM_FOR_HEIGHT = 0.9
const MOST_ZOOM = 1.75
/** A 3D view shows any world in the same box. */
export const SPACE_VIEW: Size = { width: 480, height: 510 }
const SPACE_VIEW_GAP = 12

/** The author's layout, zoomed to the room there is. `boxes` are in screen pixels, one for each widget. */
export interface Sheet extends Size {
  type: 'sheet'
  zoom: number
  boxes: Box[]
  order: number[]
}

/** `picture` is the size that the world and its patch size ask for, if the view is to follow it. */
export function arrange(saved: readonly Widget[], room: Size, picture?: Size, chosenZoom?: number): Sheet | Stack {
  const widgets = saved.map((widget) => (isOwnWindow(widget) ? { ...widget, ...boxBeside(saved) } : widget))
  const boxes = widgets.map((widget) =>
    widget.type === 'view' && !widget.depth && picture ? viewBox(widget, widgets, picture) : widget,
  )
  const whole = enclosing(boxes)
  const zoomForWidth = room.width / whole.width
  const isCramped = room.width < PHONE_WIDTH || (room.width < TABLET_WIDTH && zoomForWidth < LEAST_ZOOM)
  if (isCramped && !chosenZoom) return stack(widgets, room.width)
  const zoomForHeight = Math.max(LEAST_ZOOM_FOR_HEIGHT, room.height / whole.height)
  const zoom = chosenZoom ?? Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoomForWidth, zoomForHeight))
  return { type: 'sheet', zoom, order: readingOrder(widgets), ...zoomed(boxes, zoom, zoom) }
}

/** NetLogo 3D has its view in a window of its own, and saves it at the origin, under the other widgets. */
function isOwnWindow(widget: Widget): boolean {
  return widget.type === 'view' && widget.depth !== undefined && widget.x === 0 && widget.y === 0
}

function boxBeside(widgets: readonly Widget[]): Box {
  const others = enclosing(widgets.filter((widget) => !isOwnWindow(widget)))
  return { x: right(others) + SPACE_VIEW_GAP, y: others.y, ...SPACE_VIEW }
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
