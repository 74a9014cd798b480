import type { Box } from '@bale/model'
import { cssColorOfArgb } from '../color.ts'
import type { Pen, PlotRanges } from './plot-data.ts'

const BAR_MODE = 1
const POINT_MODE = 2

/** Canvases drop a path that strays too far. */
const FARTHEST = 1e6

export interface PlotScale {
  x(value: number): number
  y(value: number): number
}

export function plotScale({ xMin, xMax, yMin, yMax }: PlotRanges, area: Box): PlotScale {
  const perX = area.width / (xMax - xMin || 1)
  const perY = area.height / (yMax - yMin || 1)
  const limited = (pixel: number): number => Math.max(-FARTHEST, Math.min(FARTHEST, pixel))
  return {
    x: (value) => limited(area.x + (value - xMin) * perX),
    y: (value) => limited(area.y + (yMax - value) * perY),
  }
}

/** Paints each run of points of one colour as one path. */
export function paintPen(context: CanvasRenderingContext2D, pen: Pen, scale: PlotScale): void {
  for (let start = 0, end = 0; start < pen.x.length; start = end) {
    while (end < pen.x.length && pen.colors[end] === pen.colors[start]) end++
    context.strokeStyle = context.fillStyle = cssColorOfArgb(pen.colors[start])
    context.beginPath()
    if (pen.mode === POINT_MODE) {
      paintDots(context, pen, scale, start, end)
      continue
    }
    if (pen.mode === BAR_MODE) traceBars(context, pen, scale, start, end)
    else traceLine(context, pen, scale, start, end)
    context.stroke()
  }
}

type Tracer = Pick<CanvasPath, 'moveTo' | 'lineTo'>

/** Of the points that fall in one column of pixels only the extremes and the last are traced: the picture is the same. */
export function traceLine(path: Tracer, pen: Pen, scale: PlotScale, start: number, end: number): void {
  const first = Math.max(0, start - 1)
  for (let point = first; point < end;) {
    const x = scale.x(pen.x[point])
    let y = scale.y(pen.y[point])
    if (point === first || !pen.down[point]) path.moveTo(x, y)
    else path.lineTo(x, y)

    const columnStart = ++point
    let top = y
    let bottom = y
    for (; point < end && pen.down[point] && Math.abs(scale.x(pen.x[point]) - x) < 0.5; point++) {
      y = scale.y(pen.y[point])
      top = Math.min(top, y)
      bottom = Math.max(bottom, y)
    }
    if (point === columnStart) continue
    path.lineTo(x, top)
    path.lineTo(x, bottom)
    path.lineTo(x, y)
  }
}

function traceBars(path: Tracer, pen: Pen, scale: PlotScale, start: number, end: number): void {
  const base = scale.y(0)
  const previous = start === 0 ? pen.x[0] : pen.x[start - 1] + pen.interval
  path.moveTo(scale.x(previous), base)
  for (let point = start; point < end; point++) {
    const left = scale.x(pen.x[point])
    const right = scale.x(pen.x[point] + pen.interval)
    const top = scale.y(pen.y[point])
    path.lineTo(left, base)
    path.lineTo(left, top)
    path.lineTo(right, top)
    path.lineTo(right, base)
  }
}

function paintDots(context: CanvasRenderingContext2D, pen: Pen, scale: PlotScale, start: number, end: number): void {
  const size = 2 * context.lineWidth
  let lastX = NaN
  let lastY = NaN
  for (let point = start; point < end; point++) {
    const x = Math.round(scale.x(pen.x[point]) - size / 2)
    const y = Math.round(scale.y(pen.y[point]) - size / 2)
    if (x !== lastX || y !== lastY) context.fillRect(x, y, size, size)
    lastX = x
    lastY = y
  }
}
