// Each digest is of the pixels that Java 17's Graphics2D gave for the same figure on a TYPE_INT_ARGB image.
import { expect, test } from 'vitest'
import { blankBitmap, scaleToFit } from '@bale/paint'
import { Brush, Pen, type Rectangle, antialiased, circle, drawCentered, polygon } from '../src/index.ts'
import { digest, noise } from './samples.ts'

const at = (x: number, y: number) => ({ x, y })

/** Translucent blue on the left and clear on the right, so that blending is tested too. */
function halfTinted() {
  const bitmap = blankBitmap({ width: 120, height: 120 })
  const brush = new Brush(bitmap)
  brush.dip(0x3264c880)
  antialiased.fillRectangle(brush, [at(0, 0), at(60, 0), at(0, 120)])
  return bitmap
}

test.each([
  [10.2, 10.7, 13.9, 14.1, 1, 0xd73229ff, 'abbbd10d1552'],
  [58.5, 20, 58.5, 20, 1, 0xd73229ff, 'c07a118c41e1'],
  [70.9995, 30, 50, 31.2, 0.3, 0x2ad13940, '70306d382d22'],
  [-20, 5.5, 140, 111.3, 1, 0xeded31ff, '19a6cd3d4ff3'],
  [57, 57, 57.4, 57.1, 5, 0xffffffff, 'fde9ccf1fd90'],
  [55.1, 80, 64.7, 73.3, 1.5, 0xa71b6aff, '87960e3ac28c'],
  [50, 2, 71, -3, 2, 0x000000ff, 'ad3ce029c465'],
  [100, 118, 122, 90, 7.3, 0xf16a1590, '3e7c20903d51'],
  [5, 100, 115, 17, 3, 0x54c4c4ff, '869eff15b00c'],
  [40, 60, 75, 50, 90, 0x7c50a4c8, 'a22110cc16f9'],
])('a pen draws from %d, %d to %d, %d at width %d', (x1, y1, x2, y2, width, rgba, expected) => {
  const bitmap = halfTinted()
  new Pen(bitmap).draw(x1, y1, x2, y2, width, rgba)
  expect(digest(bitmap.pixels)).toBe(expected)
})

test.each([
  [10.2, 10.7, 50.9, 24.1, 1, '6cf3a459bd00'],
  [40, -30, 21.6, 150, 1, 'beaaa30de86b'],
  [30.8, 30.8, 30.9, 30.9, 1, 'f71158dad14a'],
  [10.2, 90.7, 44.9, 64.1, 2, 'a140deb9e865'],
  [30, 30, 31, 36, 11.5, '24db0ddd10e3'],
  [-5, 100, 70, 110, 4, '0b0b6d00677f'],
])('a pen erases from %d, %d to %d, %d at width %d', (x1, y1, x2, y2, width, expected) => {
  const bitmap = halfTinted()
  new Pen(bitmap).erase(x1, y1, x2, y2, width)
  expect(digest(bitmap.pixels)).toBe(expected)
})

const star = polygon([at(60, 5.3), at(92.1, 110), at(4.4, 40.6), at(125, 44), at(25.7, 108.2)])
const turned: Rectangle = [at(50.31, 20.17), at(90.31, 50.17), at(32.31, 44.17)]
const arch = { curves: [[at(10.2, 90), at(50, 10.6), at(110.7, 70)]], closed: false }
const thin = { width: 1, cap: 'square' } as const

test.each<[string, string, (brush: Brush) => void]>([
  ['a star', '81c9b2ce4768', (brush) => antialiased.fill(brush, star)],
  ['the outline of a star', 'f9540f508cd1', (brush) => antialiased.stroke(brush, [star], { ...thin, width: 3 })],
  ['a dot', 'e7da7e1cfbec', (brush) => antialiased.fill(brush, circle(at(59.3, 10.5), 1.2))],
  ['a disc', '3486fe6bdaae', (brush) => antialiased.fill(brush, circle(at(60.3, 50.6), 30))],
  ['a disc over the edge', 'd19587ee475d', (brush) => antialiased.fill(brush, circle(at(29.3, 60.6), 70))],
  ['a ring', '311b51f77021', (brush) => antialiased.stroke(brush, [circle(at(60.3, 50.6), 30)], thin)],
  ['a ring over the edge', 'd1aaadb6b9a7', (brush) => antialiased.stroke(brush, [circle(at(29.3, 60.6), 70)], thin)],
  ['a rectangle', '664133c739fc', (brush) => antialiased.fillRectangle(brush, turned)],
  ['a frame', '8136f35bff96', (brush) => antialiased.strokeRectangle(brush, turned, 2.5)],
  ['an arch', '6f2041a60e74', (brush) => antialiased.stroke(brush, [arch], { width: 4, cap: 'round' })],
])('%s is painted as Java paints it', (_name, expected, paint) => {
  const bitmap = halfTinted()
  const brush = new Brush(bitmap)
  brush.dip(0xd73229c0)
  paint(brush)
  expect(digest(bitmap.pixels)).toBe(expected)
})

test.each([
  [120, 120, '73272cd33bf8'],
  [117, 50, '219ff100d0b6'],
  [7, 19, '339873299a6a'],
  [181, 97, '6501fa5e0c43'],
  [1, 1, '3d949911a70c'],
  [400, 3, '5efe78ae4297'],
])('an image of %d by %d is scaled by a bilinear AffineTransformOp and laid over', (width, height, expected) => {
  const bitmap = halfTinted()
  drawCentered(bitmap, scaleToFit(noise(width, height), 120, 120))
  expect(digest(bitmap.pixels)).toBe(expected)
})
