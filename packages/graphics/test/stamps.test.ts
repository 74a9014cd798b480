import { createHash } from 'node:crypto'
import { type TurtleShape, defaultLinkShapes } from '@bale/model'
import { expect, test } from 'vitest'
import { createCanvasGraphics } from '../src/index.ts'

const geometry = { minPxcor: -2, maxPxcor: 2, minPycor: -2, maxPycor: 2, patchSize: 10, wrapX: false, wrapY: false }
const own = { color: 0, marked: true }
const white = { color: -1, marked: false }

const badge: TurtleShape = {
  name: 'badge',
  rotatable: true,
  editableColorIndex: 0,
  elements: [
    { ...own, type: 'circle', filled: false, x: 10, y: 10, diameter: 280 },
    {
      ...own,
      type: 'polygon',
      filled: true,
      points: [
        [150, 30],
        [60, 220],
        [240, 220],
      ],
    },
    { ...white, type: 'rectangle', filled: true, x1: 130, y1: 100, x2: 170, y2: 190 },
    { ...white, type: 'line', x1: 20, y1: 150, x2: 290, y2: 170 },
  ],
}

const link = { type: 'link-stamp', shape: 'default', directed: false, end2Size: 1, erase: false } as const

test('a turtle and a link give the file that Java 17 writes for the same figures', () => {
  const graphics = createCanvasGraphics({ turtleShapes: [badge] })
  graphics.setGeometry(geometry)
  const pose = { x: 0.1, y: 0.3, heading: 37.9, size: 4 }
  graphics.draw({ type: 'turtle-stamp', ...pose, shape: 'badge', color: 15, lineThickness: 0, erase: false })
  graphics.draw({ ...link, x1: -2, y1: -2, x2: 1.7, y2: -0.6, color: [0, 0, 255, 128], thickness: 0.35 })
  expect(createHash('sha1').update(graphics.drawingPng()).digest('hex')).toBe(
    '7acd86701c7d52b6fdc653395f69dba50cc2a429',
  )
})

test('a dashed link has gaps', () => {
  const dashed = { ...defaultLinkShapes[0], lines: [{ offset: 0, visible: true, dashes: [4, 4] }] }
  const graphics = createCanvasGraphics({ linkShapes: [dashed] })
  graphics.setGeometry(geometry)
  graphics.draw({ ...link, x1: -1.95, y1: 0, x2: 2, y2: 0, color: 15, thickness: 0 })
  const { pixels } = graphics.decodeImage(graphics.drawingPng())
  expect([7, 11, 15, 19].map((x) => pixels[(25 * 50 + x) * 4 + 3])).toEqual([255, 0, 255, 0])
})
