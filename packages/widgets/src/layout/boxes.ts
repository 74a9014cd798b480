import type { Box } from '@bale/model'

/** Parts widgets that the author put edge to edge. */
const HAIRLINE = 2

export interface Size {
  width: number
  height: number
}

export const right = (box: Box): number => box.x + box.width
export const bottom = (box: Box): number => box.y + box.height

/** True if the boxes overlap, or with a positive `gap`, come that close. */
export function near(a: Box, b: Box, gap = 0): boolean {
  return a.x < right(b) + gap && b.x < right(a) + gap && a.y < bottom(b) + gap && b.y < bottom(a) + gap
}

export function enclosing(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 }
  const x = Math.min(...boxes.map((box) => box.x))
  const y = Math.min(...boxes.map((box) => box.y))
  return { x, y, width: Math.max(...boxes.map(right)) - x, height: Math.max(...boxes.map(bottom)) - y }
}

/** The boxes scaled, and moved to the top left. */
export function zoomed(boxes: readonly Box[], zoomX: number, zoomY: number): Size & { boxes: Box[] } {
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
