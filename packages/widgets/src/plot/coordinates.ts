import type { Box } from '@bale/model'
import type { Point } from '@bale/paint'
import { bottom, right } from '../layout/boxes.ts'
import type { PlotRanges } from './plot-data.ts'

/** The plot's coordinates at a point of its canvas, or nothing outside the axes. */
export function coordinatesText({ xMin, xMax, yMin, yMax }: PlotRanges, area: Box, { x, y }: Point): string {
  if (x < area.x || x > right(area) || y < area.y || y > bottom(area)) return ''
  const across = valueAt(x - area.x, area.width, xMin, xMax)
  const up = valueAt(bottom(area) - y, area.height, yMin, yMax)
  return `x ${across}, y ${up}`
}

/** With just the digits that tell one pixel from the next. */
function valueAt(pixel: number, length: number, min: number, max: number): string {
  const perPixel = (max - min) / length
  const value = min + pixel * perPixel
  const places = Math.ceil(-Math.log10(Math.abs(perPixel) || 1))
  return String(Number(places > 20 ? value.toPrecision(3) : value.toFixed(Math.max(0, places))))
}
