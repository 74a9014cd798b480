import { expect, test } from 'vitest'
import { Camera } from '../src/view/camera.ts'

const bounds = { minPxcor: -5, maxPxcor: 4, minPycor: 0, maxPycor: 4, width: 10, height: 5, patchSize: 13 }
const torus = { ...bounds, wrapX: true, wrapY: true }
const box = { ...bounds, wrapX: false, wrapY: false }
const room = { width: 100, height: 100 }

function images(camera: Camera, x: number, y: number, reach: number) {
  const found: number[][] = []
  camera.forEachImage(x, y, reach, (...place) => found.push(place))
  return found
}

test('the view keeps the world’s proportions', () => {
  const camera = new Camera(torus, room)
  expect([camera.width, camera.height, camera.x(-5), camera.y(0)]).toEqual([100, 50, 5, 45])
})

test('what crosses a wrapping edge shows again, and at a corner four times', () => {
  expect(images(new Camera(torus, room), 50, 25, 5)).toEqual([[50, 25]])
  expect(images(new Camera(torus, room), 98, 25, 5).flat()).toEqual([-2, 25, 98, 25])
  expect(images(new Camera(torus, room), 98, 1, 5)).toHaveLength(4)
  expect(images(new Camera(box, room), 98, 1, 5)).toEqual([[98, 1]])
  expect(images(new Camera(box, room), 120, 1, 5)).toEqual([])
})

test('a turtle of any size has few images', () => {
  expect(images(new Camera(torus, room), 50, 25, 1e9)).toHaveLength(9)
})

test('the pointer allows for following, zoom and wrapping', () => {
  const following = { x: 4, y: 2, radius: 2 }
  expect(new Camera(torus, room, following).toWorld({ x: 50, y: 25 })).toEqual({ x: 4, y: 2, inside: true })
  expect(new Camera(torus, room, following).toWorld({ x: 90, y: 5 })).toEqual({ x: -4, y: 3, inside: true })
  expect(new Camera(box, room, following).toWorld({ x: 90, y: 5 }).inside).toBe(false)
  expect(new Camera(torus, room).toWorld({ x: -1, y: 5 }).inside).toBe(false)
})

test('a click gives a patch’s middle only when patches are a pixel or less across', () => {
  expect(new Camera(box, room).toWorld({ x: 82, y: 12 })).toEqual({ x: 2.7, y: 3.3, inside: true })
  expect(new Camera(box, { width: 10, height: 10 }).toWorld({ x: 8.2, y: 1.2 })).toEqual({ x: 3, y: 3, inside: true })
})
