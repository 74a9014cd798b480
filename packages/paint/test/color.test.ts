import { expect, test } from 'vitest'
import {
  colorToRgb,
  hsbToRgb,
  nearestColorNumber,
  oldHsbToRgb,
  rgbToHsb,
  rgbToOldHsb,
  toRgba,
  wrapColor,
} from '../src/index.ts'

test('colour numbers wrap into [0, 140)', () => {
  expect([15, 140, 155, -5, -1e-20].map(wrapColor)).toEqual([15, 0, 15, 135, 139.9999999999999])
})

test('the table has black, white and the base hues', () => {
  expect([0, 9.9, 5, 15, 105, 155].map(colorToRgb)).toEqual([0, 0xffffff, 0x8d8d8d, 0xd73229, 0x345da9, 0xd73229])
})

test('every entry of the table is its own nearest colour', () => {
  for (let tenths = 0; tenths < 1400; tenths++) {
    const [red, green, blue] = toRgba(tenths / 10 + 0.01)
    expect(nearestColorNumber(red, green, blue)).toBe(tenths / 10)
  }
})

test('a colour outside the table gets the nearest in it', () => {
  expect(nearestColorNumber(216, 50, 41)).toBe(15)
  expect(nearestColorNumber(0, 0, 255)).toBe(104.7)
})

test('lists keep their alpha and lose their fractions', () => {
  expect(toRgba([1.9, 2, 3])).toEqual([1, 2, 3, 255])
  expect(toRgba([1, 2, 3, 40])).toEqual([1, 2, 3, 40])
})

test('HSB converts both ways, clamping its inputs', () => {
  expect(hsbToRgb(180, 50, 50)).toEqual([64, 128, 128])
  expect(hsbToRgb(999, 999, 999)).toEqual([255, 0, 0])
  expect(rgbToHsb(215, 50, 41)).toEqual([3.103, 80.93, 84.314])
  expect(oldHsbToRgb(85, 255, 255)).toEqual([0, 255, 0])
  expect(rgbToOldHsb(0, 0, 255)).toEqual([170, 255, 255])
})
