import type { DrawingMark, ViewDescription } from '@bale/paint'
import { createCanvas } from '@napi-rs/canvas'
import { encode } from 'bmp-ts'
import { GifWriter } from 'omggif'
import { describe, expect, test } from 'vitest'
import { type CanvasGraphicsOptions, createCanvasGraphics } from '../src/index.ts'

const geometry = { minPxcor: -2, maxPxcor: 2, minPycor: -2, maxPycor: 2, patchSize: 10, wrapX: true, wrapY: false }
const CLEAR = [0, 0, 0, 0]
const RED = [215, 50, 41, 255]
const BLUE = [0, 0, 255, 255]

const line = { type: 'line', x1: -2, y1: 0, x2: 2, y2: 0, color: 15, width: 4, erase: false } as const
const stamp = {
  type: 'turtle-stamp',
  x: 0,
  y: 0,
  heading: 0,
  size: 1,
  shape: 'square',
  color: [0, 0, 255],
  lineThickness: 0,
  erase: false,
} as const

function graphicsWith(marks: DrawingMark[], options: CanvasGraphicsOptions = {}) {
  const graphics = createCanvasGraphics(options)
  graphics.setGeometry(geometry)
  for (const mark of marks) graphics.draw(mark)
  return graphics
}

function pixelAt(png: Uint8Array, x: number, y: number) {
  const { width, pixels } = createCanvasGraphics().decodeImage(png)
  return [...pixels.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]
}

describe('the drawing', () => {
  test('shows lines and stamps in the order drawn', () => {
    const png = graphicsWith([line, stamp, { ...line, x1: 0.2 }]).drawingPng()
    expect([10, 22, 28].map((x) => pixelAt(png, x, 25))).toEqual([RED, BLUE, RED])
    expect(pixelAt(png, 10, 10)).toEqual(CLEAR)
  })

  test('is the same however small the queue', () => {
    const marks = Array.from({ length: 9000 }, (_, i) => (i % 1000 ? { ...line, y1: (i % 47) / 20, color: i } : stamp))
    expect(graphicsWith(marks, { maxQueuedBytes: 5000 }).drawingPng()).toEqual(graphicsWith(marks).drawingPng())
  })

  test('is blank again after a wider pen erases along a slanted line', () => {
    const slanted = { ...line, y1: 1.3 }
    const graphics = graphicsWith([slanted, { ...slanted, width: 8, erase: true }])
    expect(graphics.drawingPng()).toEqual(graphicsWith([]).drawingPng())
  })

  test('loses the pixels under a stamp that erases', () => {
    const png = graphicsWith([line, { ...stamp, erase: true }]).drawingPng()
    expect([10, 25].map((x) => pixelAt(png, x, 24))).toEqual([RED, CLEAR])
  })

  test('wraps a stamp only across a wrapping edge', () => {
    const png = graphicsWith([{ ...stamp, x: 2.4, y: 2.4 }]).drawingPng()
    expect([pixelAt(png, 1, 1), pixelAt(png, 48, 48)]).toEqual([BLUE, CLEAR])
  })

  test('is rescaled by a new patch size and cleared by new bounds', () => {
    const graphics = graphicsWith([stamp])
    graphics.setGeometry({ ...geometry, patchSize: 20 })
    expect(pixelAt(graphics.drawingPng(), 50, 50)).toEqual(BLUE)
    graphics.setGeometry({ ...geometry, maxPxcor: 3 })
    expect(graphics.isDrawingBlank()).toBe(true)
  })

  test('centres an image at the largest size that fits', () => {
    const wide = graphicsWith([])
    wide.setGeometry({ ...geometry, minPycor: 0, maxPycor: 0, patchSize: 2 })
    wide.draw({ ...line, width: 20 })
    const png = graphicsWith([{ type: 'image', bytes: wide.drawingPng() }]).drawingPng()
    expect([pixelAt(png, 2, 25), pixelAt(png, 2, 15)]).toEqual([RED, CLEAR])
  })
})

describe('the view', () => {
  const patchColors = Array.from({ length: 25 }, (_, index) => index)
  const view: ViewDescription = { fontSize: 10, patchColors, patchLabels: [], figures: [], spotlight: null }

  test('has patches under the drawing under turtles', () => {
    const png = graphicsWith([line]).viewPng({ ...view, figures: [{ mark: stamp, label: null }] })
    expect([pixelAt(png, 19, 10), pixelAt(png, 10, 25), pixelAt(png, 25, 25)]).toEqual([[0, 0, 6, 255], RED, BLUE])
  })

  test('scrolls to a followed turtle, with gray beyond an edge that does not wrap', () => {
    const png = graphicsWith([]).viewPng({ ...view, spotlight: { x: 2, y: 2, diameter: 1, watching: false } })
    expect(pixelAt(png, 45, 45)).toEqual([0, 0, 11, 255])
    expect(pixelAt(png, 5, 5)).toEqual([180, 180, 180, 255])
  })
})

describe('decoding', () => {
  const graphics = createCanvasGraphics()

  test.each(['', 'plain text', '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>'])(
    'refuses %j',
    (text) => {
      expect(() => graphics.decodeImage(Buffer.from(text))).toThrow('not a PNG, JPEG, GIF, BMP or WebP image')
    },
  )

  test('reads a BMP as opaque', () => {
    const { data } = encode({ width: 1, height: 1, bitPP: 24, data: Buffer.of(0, 3, 2, 1) })
    expect([...graphics.decodeImage(data).pixels]).toEqual([1, 2, 3, 255])
  })

  test.each(['image/jpeg', 'image/webp'] as const)('reads %s', (type) => {
    const canvas = createCanvas(3, 2)
    canvas.getContext('2d').fillRect(0, 0, 3, 2)
    const { width, height, pixels } = graphics.decodeImage(canvas.toBuffer(type))
    expect([width, height, pixels[3]]).toEqual([3, 2, 255])
  })

  test('keeps the colour of transparent pixels in a GIF', () => {
    const gif = new Uint8Array(200)
    const writer = new GifWriter(gif, 2, 1, { palette: [0x102030, 0x405060] })
    writer.addFrame(0, 0, 2, 1, [0, 1], { transparent: 1 })
    expect([...graphics.decodeImage(gif.slice(0, writer.end())).pixels]).toEqual([16, 32, 48, 255, 64, 80, 96, 0])
  })

  test('refuses a huge image by its header', () => {
    const png = Buffer.from(graphicsWith([]).drawingPng())
    png.writeUInt32BE(90_000, 16)
    png.writeUInt32BE(80_000, 20)
    expect(() => graphics.decodeImage(png)).toThrow('90000 by 80000 pixels')
  })

  test('refuses an image that is cut short', () => {
    expect(() => graphics.decodeImage(graphicsWith([]).drawingPng().subarray(0, 30))).toThrow('damaged')
  })
})
