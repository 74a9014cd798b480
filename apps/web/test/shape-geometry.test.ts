import { defaultTurtleShapes } from '@bale/model'
import { expect, test } from 'vitest'
import { argbOfColor, colorCode, colorOfArgb } from '../src/workbench/colors/color-names.ts'
import { transformed, TRANSFORMS, withHandleAt } from '../src/workbench/shapes/geometry.ts'
import { PALETTE, withChangingColor } from '../src/workbench/shapes/palette.ts'

const paint = { color: 0, marked: false, filled: true }
const { rotateLeft, rotateRight, flipHorizontal, flipVertical } = TRANSFORMS

test('turns and flips that cancel out leave every element as it was', () => {
  for (const element of defaultTurtleShapes.flatMap((shape) => shape.elements)) {
    expect([rotateLeft, rotateRight].reduce(transformed, element)).toEqual(element)
    expect([rotateRight, rotateRight, flipHorizontal, flipVertical].reduce(transformed, element)).toEqual(element)
  }
})

test('a right turn takes the top to the right', () => {
  const circle = { type: 'circle', ...paint, x: 140, y: 0, diameter: 21 }
  expect(transformed(circle, rotateRight)).toEqual({ ...circle, x: 279, y: 140 })
})

test('a rectangle dragged inside out keeps its top left corner first', () => {
  const rectangle = { type: 'rectangle', ...paint, x1: 30, y1: 30, x2: 60, y2: 90 }
  expect(withHandleAt(rectangle, 0, [75, 120])).toEqual({ ...rectangle, x1: 60, y1: 90, x2: 75, y2: 120 })
})

test('the color that changes decides which elements are marked', () => {
  const [gray, red] = PALETTE.map(({ argb }) => argb)
  const elements = [
    { color: gray, marked: true },
    { color: red, marked: false },
  ]
  expect(gray).toBe(-7500403)
  expect(withChangingColor({ editableColorIndex: 0, elements }, 1).elements).toEqual([
    { color: gray, marked: false },
    { color: red, marked: true },
  ])
})

test('a color is written as code', () => {
  expect([0, 9.9, 15, 17, 101.5, 155].map(colorCode)).toEqual(['black', 'white', 'red', 'red + 2', 'blue - 3.5', 'red'])
  expect([argbOfColor(17), -65536].map(colorOfArgb)).toEqual([17, [255, 0, 0]])
})
