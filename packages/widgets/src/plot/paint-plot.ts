import type { Box } from '@bale/model'
import { bottom, right, type Size } from '../layout/boxes.ts'
import { axisTicks, tickText } from './axis.ts'
import { paintPen, plotScale } from './paint-pen.ts'
import type { PlotData } from './plot-data.ts'

const GRID_COLOR = '#ebebe6'
const AXIS_COLOR = '#a5a59d'
const TEXT_COLOR = '#575f5a'

export interface PlotLook extends Size {
  fontSize: number
  fontFamily: string
  xLabel: string | null
  yLabel: string | null
}

/** Paints the axes and the pens, in CSS pixels. Gives the area within the axes, if there is room for one. */
export function paintPlot(context: CanvasRenderingContext2D, plot: PlotData, look: PlotLook): Box | undefined {
  const { fontSize } = look
  context.font = `${fontSize}px ${look.fontFamily}`
  const widthOf = (value: number): number => context.measureText(tickText(value)).width

  const top = Math.round(fontSize * 0.6)
  const height = Math.floor(look.height - top - fontSize * (look.xLabel ? 2.6 : 1.5))
  const yTicks = axisTicks(plot.yMin, plot.yMax, Math.floor(height / (fontSize * 1.9)))
  const left = Math.ceil(Math.max(...yTicks.map(widthOf)) + fontSize * (look.yLabel ? 1.8 : 0.5))
  const area = { x: left + 0.5, y: top + 0.5, width: Math.floor(look.width - left - 3), height }
  if (area.width <= 0 || area.height <= 0) return undefined
  const xTickRoom = Math.max(widthOf(plot.xMin), widthOf(plot.xMax), fontSize * 1.5) + fontSize * 1.5
  const xTicks = axisTicks(plot.xMin, plot.xMax, Math.floor(area.width / xTickRoom))
  const scale = plotScale(plot, area)

  context.textBaseline = 'middle'
  context.textAlign = 'right'
  for (const tick of yTicks) {
    context.fillStyle = GRID_COLOR
    context.fillRect(area.x, Math.floor(scale.y(tick)), area.width, 1)
    context.fillStyle = TEXT_COLOR
    context.fillText(tickText(tick), area.x - fontSize * 0.4, scale.y(tick))
  }
  context.textAlign = 'center'
  for (const tick of xTicks) {
    context.fillStyle = GRID_COLOR
    context.fillRect(Math.floor(scale.x(tick)), area.y, 1, area.height)
    context.fillStyle = TEXT_COLOR
    const x = Math.min(scale.x(tick), look.width - widthOf(tick) / 2)
    context.fillText(tickText(tick), x, bottom(area) + fontSize * 0.9)
  }
  paintAxes(context, area, look)

  context.beginPath()
  context.rect(area.x - 1.5, area.y - 1.5, area.width + 3, area.height + 3)
  context.clip()
  context.lineWidth = Math.max(1.25, fontSize / 8)
  context.lineJoin = 'bevel'
  for (const pen of plot.pens) paintPen(context, pen, scale)
  return area
}

function paintAxes(context: CanvasRenderingContext2D, area: Box, look: PlotLook): void {
  context.strokeStyle = AXIS_COLOR
  context.beginPath()
  context.moveTo(area.x, area.y)
  context.lineTo(area.x, bottom(area))
  context.lineTo(right(area), bottom(area))
  context.stroke()

  context.fillText(look.xLabel ?? '', area.x + area.width / 2, look.height - look.fontSize * 0.6, area.width)
  context.save()
  context.rotate(-Math.PI / 2)
  context.fillText(look.yLabel ?? '', -area.y - area.height / 2, look.fontSize * 0.6, area.height + 2 * area.y)
  context.restore()
}
