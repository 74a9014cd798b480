import fc from 'fast-check'
import { expect, test } from 'vitest'
import { blankBitmap } from '@bale/paint'
import { Brush, Pen, antialiased, dashes, drawCentered, polygon } from '../src/index.ts'
import { digest } from './samples.ts'

const size = { width: 30, height: 30 }
const coordinate = fc.integer({ min: -1000, max: 4000 }).map((hundredths) => hundredths / 100)
const line = fc.tuple(coordinate, coordinate, coordinate, coordinate, fc.constantFrom(1, 1.5, 2, 9), fc.integer())
const lines = fc.array(line, { maxLength: 20 })

test('a remembered line has the pixels of one drawn afresh', () => {
  const isSame = fc.property(lines, (all) => {
    const [remembered, afresh] = [blankBitmap(size), blankBitmap(size)]
    const pen = new Pen(remembered)
    const brush = new Brush(afresh)
    for (const [x1, y1, x2, y2, width, rgba] of [...all, ...all]) {
      pen.draw(x1, y1, x2, y2, width, rgba)
      brush.dip(rgba)
      antialiased.line(brush, { x: x1, y: y1 }, { x: x2, y: y2 }, { width, cap: width === 1 ? 'square' : 'round' })
    }
    expect(digest(remembered.pixels)).toBe(digest(afresh.pixels))
  })
  fc.assert(isSame, { seed: 1 })
})

test('a drawing loses nothing by being laid on a blank one', () => {
  const isKept = fc.property(lines, (all) => {
    const [drawing, copy] = [blankBitmap(size), blankBitmap(size)]
    const pen = new Pen(drawing)
    for (const each of all) pen.draw(...each)
    drawCentered(copy, drawing)
    expect(digest(copy.pixels)).toBe(digest(drawing.pixels))
  })
  fc.assert(isKept, { seed: 1 })
})

test.each([1, 3, 1e12])('a line of width %d costs no more for reaching far outside', (width) => {
  const bitmap = blankBitmap(size)
  const pen = new Pen(bitmap)
  const middleAlpha = () => bitmap.pixels[(15 * 30 + 15) * 4 + 3]
  pen.draw(-1e12, 15.5, 1e12, 15.5, width, 0xff)
  expect(middleAlpha()).toBeGreaterThan(250)
  pen.erase(-1e12, 15.5, 1e12, 15.5, width)
  expect(middleAlpha()).toBe(0)
})

test('dashes go on round a corner', () => {
  const triangle = polygon([
    { x: 0, y: 0 },
    { x: 8, y: 0 },
    { x: 8, y: 6 },
  ])
  const [first, second] = dashes(triangle, [4, 2]).map(({ curves }) => curves.flat().map(({ x, y }) => `${x},${y}`))
  expect([first, second]).toEqual([
    ['0,0', '4,0'],
    ['6,0', '8,0', '8,0', '8,2'],
  ])
})
