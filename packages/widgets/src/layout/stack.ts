import type { Box, Widget } from '@bale/model'
import { bottom, enclosing, near, type Size, zoomed } from './boxes.ts'
import { readingOrder } from './reading-order.ts'

const SMALL_WIDTH = 200
const SMALL_TYPES = new Set<Widget['type']>(['button', 'monitor', 'switch'])

const PAD_GAP = 30
const PAD_LEAST_BUTTONS = 3
/** Buttons in one line, give or take this much, are no pad. */
const PAD_LEAST_SPREAD = 20
const PAD_LEAST_ZOOM = 0.85
const PAD_MOST_ZOOM = 1.75
const TOUCH_HEIGHT = 50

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

/** The view comes first and pads next, so that a student can watch while steering. */
export function stack(widgets: readonly Widget[], width: number): Stack {
  const order = readingOrder(widgets)
  const buttons = order.filter((index) => widgets[index].type === 'button')
  const pads = clusters(buttons, widgets).flatMap((members) => padOf(members, widgets, width) ?? [])
  const views = order.filter((index) => widgets[index].type === 'view')
  const placed = new Set([...views, ...pads.flatMap((pad) => pad.members)])
  const rest = order.filter((index) => !placed.has(index))
  return { type: 'stack', items: [...views.map((view) => [view]), ...pads, ...rowsOf(rest, widgets)] }
}

/** Widgets that the author put side by side stay together, and small ones that stood alone pair up. */
function rowsOf(indices: readonly number[], widgets: readonly Widget[]): number[][] {
  const authorsRows = runs(indices, (a, b) => sideBySide(widgets[a], widgets[b]))
  const isLoneAndSmall = ([first, ...others]: number[]): boolean =>
    others.length === 0 && widgets[first].width < SMALL_WIDTH && SMALL_TYPES.has(widgets[first].type)
  return runs(authorsRows, (a, b) => isLoneAndSmall(a) && isLoneAndSmall(b)).map((rows) => rows.flat())
}

function runs<Item>(items: readonly Item[], together: (a: Item, b: Item) => boolean): Item[][] {
  const found: Item[][] = []
  items.forEach((item, place) => {
    if (place === 0 || !together(items[place - 1], item)) found.push([])
    found[found.length - 1].push(item)
  })
  return found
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
  const zoomX = Math.min(PAD_MOST_ZOOM, width / enclosing(boxes).width)
  const spread = (middles: number[]): boolean => Math.max(...middles) - Math.min(...middles) > PAD_LEAST_SPREAD
  const isGrid = spread(boxes.map((box) => box.x + box.width / 2)) && spread(boxes.map((box) => box.y + box.height / 2))
  if (members.length < PAD_LEAST_BUTTONS || !isGrid || zoomX < PAD_LEAST_ZOOM) return undefined
  const zoomY = Math.min(PAD_MOST_ZOOM, TOUCH_HEIGHT / Math.min(...boxes.map((box) => box.height)))
  return { members, ...zoomed(boxes, zoomX, zoomY) }
}
