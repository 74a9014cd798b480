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

/** The author's layout, zoomed to the room there is. `boxes` are in screen pixels, one for each widget. */
export interface Sheet extends Size {
  type: 'sheet'
  zoom: number
  boxes: Box[]
  order: number[]
}

/** `picture` is the size that the world and its patch size ask for, if the view is to follow it. */
export function arrange(widgets: readonly Widget[], room: Size, picture?: Size, chosenZoom?: number): Sheet | Stack {
  const boxes = widgets.map((widget) =>
    widget.type === 'view' && picture ? viewBox(widget, widgets, picture) : widget,
  )
  const whole = enclosing(boxes)
  const zoomForWidth = room.width / whole.width
  const isCramped = room.width < PHONE_WIDTH || (room.width < TABLET_WIDTH && zoomForWidth < LEAST_ZOOM)
  if (isCramped && !chosenZoom) return stack(widgets, room.width)
  const zoomForHeight = Math.max(LEAST_ZOOM_FOR_HEIGHT, room.height / whole.height)
  const zoom = chosenZoom ?? Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoomForWidth, zoomForHeight))
  return { type: 'sheet', zoom, order: readingOrder(widgets), ...zoomed(boxes, zoom, zoom) }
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
