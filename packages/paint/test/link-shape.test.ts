import { defaultLinkShapes } from '@bale/model'
import { expect, test } from 'vitest'
import { indicatorPose, linkLabelAnchor } from '../src/index.ts'

const [straight] = defaultLinkShapes
const link = {
  from: { x: 0, y: 0 },
  to: { x: 100, y: 0 },
  color: 5,
  thickness: 0,
  directed: true,
  end2Size: 3,
  patchSize: 10,
}

test('an arrowhead stops short of its turtle, but never behind the midpoint', () => {
  expect(indicatorPose(straight, link)).toMatchObject({ x: expect.closeTo(80), y: 0, heading: 90, size: 20 })
  expect(indicatorPose(straight, { ...link, end2Size: 30 }).x).toBe(50)
})

test('on a curve, the arrowhead sits where the curve nears the turtle', () => {
  const { x, y, heading } = indicatorPose({ ...straight, curviness: 3 }, link)
  expect(Math.hypot(100 - x, y)).toBeCloseTo(20, 1)
  expect(y).toBeLessThan(0)
  expect(heading).toBeGreaterThan(90)
})

test('a label ends at the midpoint, or toward the head of a directed link', () => {
  expect(linkLabelAnchor({ ...link, directed: false })).toEqual({ x: 50, y: 0 })
  expect(linkLabelAnchor(link)).toEqual({ x: 75, y: 0 })
})
