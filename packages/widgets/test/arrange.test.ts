import type { Widget } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { arrange, type Sheet } from '../src/layout/arrange.ts'
import { near } from '../src/layout/boxes.ts'
import { readingOrder } from '../src/layout/reading-order.ts'
import type { Pad, Stack } from '../src/layout/stack.ts'

const at = (type: string, x: number, y: number, width = 60, height = 33) => ({ type, x, y, width, height }) as Widget

const arrows = [at('button', 70, 100), at('button', 10, 133), at('button', 130, 133), at('button', 70, 166)]
const client = [at('monitor', 10, 10, 180), ...arrows, at('view', 210, 10, 400, 400)]

describe('on a wide screen', () => {
  test('the author’s layout is zoomed as a whole to the room there is', () => {
    const sheet = arrange(client, { width: 900, height: 2000 }) as Sheet
    expect([sheet.zoom, sheet.width, sheet.height]).toEqual([1.5, 900, 600])
    expect(sheet.boxes[1]).toEqual({ x: 90, y: 135, width: 88, height: 47 })
  })

  test('a 3D view that was a window of its own goes beside the widgets, and one that was placed stays', () => {
    const depth = { minPzcor: 0, maxPzcor: 1, wrapZ: true }
    const viewIn = (x: number) => {
      const widgets = [{ ...at('view', x, 0, 245, 157), depth }, at('plot', 0, 0, 200, 200)] as Widget[]
      return (arrange(widgets, { width: 1000, height: 800 }, { width: 900, height: 30 }, 1) as Sheet).boxes[0]
    }
    expect(viewIn(0)).toEqual({ x: 212, y: 0, width: 478, height: 508 })
    expect(viewIn(300)).toEqual({ x: 300, y: 0, width: 243, height: 155 })
  })

  test('a short window scrolls rather than shrink the text away', () => {
    expect((arrange(client, { width: 1400, height: 100 }) as Sheet).zoom).toBe(0.9)
  })

  test('a world that grows takes free room, but never covers a neighbour', () => {
    const room = { width: 1000, height: 800 }
    const grown = { width: 800, height: 800 }
    expect((arrange(client, room, grown) as Sheet).boxes[5].width).toBe(798)
    const { boxes, zoom } = arrange([...client, at('plot', 720, 10, 200, 200)], room, grown) as Sheet
    expect(near(boxes[5], boxes[6])).toBe(false)
    expect(boxes[5].width / zoom).toBeGreaterThan(500)
  })
})

describe('on a phone', () => {
  test('the view comes first, then the arrows in their places and large enough to touch', () => {
    const { items } = arrange(client, { width: 360, height: 700 }) as Stack
    const pad = items[1] as Pad
    expect([items[0], pad.members, items[2]]).toEqual([[5], [1, 2, 3, 4], [0]])
    const [up, left, right, down] = pad.boxes
    expect([left.x < up.x, up.x < right.x, up.y < left.y, left.y < down.y]).not.toContain(false)
    expect(Math.min(...pad.boxes.map((box) => box.height))).toBeGreaterThanOrEqual(44)
  })

  test('a column of buttons is no pad, and each stays beside its answer', () => {
    const rows = [0, 50, 100].flatMap((y) => [at('button', 0, y, 60, 45), at('monitor', 65, y, 300, 45)])
    const question = at('monitor', 0, -50, 365, 45)
    const { items } = arrange([...rows, question], { width: 360, height: 700 }) as Stack
    expect(items).toEqual([[6], [0, 1], [2, 3], [4, 5]])
  })
})

test('reading goes down each column, and across the rows within it', () => {
  const boxes = [at('plot', 300, 0), at('slider', 0, 50, 130), at('button', 70, 2), at('button', 0, 0)]
  expect(readingOrder(boxes)).toEqual([3, 2, 1, 0])
})
