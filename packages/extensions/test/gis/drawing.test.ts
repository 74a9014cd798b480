import { createCanvasGraphics } from '@bale/graphics'
import { expect, it } from 'vitest'
import { box, geoJson, LAND, openMap } from './support.ts'

const CLEAR = [0, 0, 0, 0]
const GREEN = [0, 200, 0, 255]

/** Gives the colour of the drawing at an xcor and a ycor. */
async function drawn(name, text, commands) {
  const graphics = createCanvasGraphics()
  const { run } = await openMap({ [name]: text }, '', { host: { graphics } })
  run(`gis:set-drawing-color [0 200 0] ${commands}`)
  const { pixels, width } = graphics.decodeImage(graphics.drawingPng())
  return (x, y) => {
    const at = 4 * (Math.floor(55 - 10 * y) * width + Math.floor(55 + 10 * x))
    return [...pixels.subarray(at, at + 4)]
  }
}

it('outlines polygons', async () => {
  const colorAt = await drawn('a.json', LAND, 'gis:draw data 4')
  expect([colorAt(2, 2.5), colorAt(-3.5, 0), colorAt(2, 0)]).toEqual([GREEN, GREEN, CLEAR])
})

it('fills one feature, but not its hole, with no seam on the way to it', async () => {
  const colorAt = await drawn('a.json', LAND, 'gis:fill feature 0 0')
  expect([colorAt(-1, 0), colorAt(-3, 0), colorAt(2, 0)]).toEqual([GREEN, CLEAR, CLEAR])
  for (let y = -2.3; y < -0.7; y += 0.1) expect(colorAt(-4, y)).toEqual(GREEN)
})

it('fills a polygon far larger than the world', async () => {
  const colorAt = await drawn('a.json', geoJson(['Polygon', [box(-1e12, -1e12, 0, 1e12)]]), 'gis:fill data 1')
  expect([colorAt(-5.4, 5.4), colorAt(1, 0)]).toEqual([GREEN, CLEAR])
})

it('draws a point with the thickness as its radius', async () => {
  const colorAt = await drawn('a.json', geoJson(['Point', [1, 1]]), 'gis:draw data 10')
  expect([colorAt(1.7, 1), colorAt(2.2, 1), colorAt(1.9, 1.9)]).toEqual([GREEN, CLEAR, CLEAR])
})

it('paints a raster in greys', async () => {
  const grid = 'ncols 4 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 nodata_value 9\n0 1 5 9'
  const colorAt = await drawn('a.asc', grid, 'gis:paint data 0')
  const greys = [0, 51, 255].map((grey) => [grey, grey, grey, 255])
  expect([0.5, 1.5, 2.5, 3.5, -1].map((x) => colorAt(x, 0.5))).toEqual([...greys, CLEAR, CLEAR])
  expect((await drawn('a.asc', grid, 'gis:paint data 200'))(2.5, 0.5)).toEqual([255, 255, 255, 55])
})

it('keeps its colour, and explains what it refuses', async () => {
  const { run, report } = await openMap({})
  run('gis:set-drawing-color 155')
  expect(report('gis:drawing-color')).toBe('15')
  expect(() => run('gis:set-drawing-color [0 0 300]')).toThrow('from 0 to 255')
  expect(() => run('gis:import-wms-drawing "http://localhost/" "EPSG:4326" "roads" 0')).toThrow('use import-drawing')
})
