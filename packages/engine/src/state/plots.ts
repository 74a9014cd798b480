import { Pen } from '../plots/pen.ts'
import type { Plot } from '../plots/plot.ts'

export interface SavedPlot {
  name: string
  look: Pick<Plot, 'xMin' | 'xMax' | 'yMin' | 'yMax' | 'autoScaleX' | 'autoScaleY' | 'backgroundColor'>
  pens: SavedPen[]
  currentPen: string | null
}

interface SavedPen extends Pick<Pen, 'xs' | 'ys' | 'colors' | 'downs'> {
  name: string
  isTemporary: boolean
  settings: Pick<Pen, 'mode' | 'interval' | 'color' | 'isDown' | 'hidden' | 'x'>
}

export function savePlot(plot: Plot): SavedPlot {
  const { name, xMin, xMax, yMin, yMax, autoScaleX, autoScaleY, backgroundColor } = plot
  return {
    name,
    look: { xMin, xMax, yMin, yMax, autoScaleX, autoScaleY, backgroundColor },
    pens: plot.pens.map(savePen),
    currentPen: plot.currentPen?.name ?? null,
  }
}

export function restorePlot(plot: Plot, saved: SavedPlot): void {
  Object.assign(plot, saved.look)
  const unrestored = [...plot.pens]
  for (const pen of saved.pens) {
    const match = unrestored.findIndex(({ name }) => name === pen.name)
    if (match >= 0) restorePen(unrestored.splice(match, 1)[0], pen)
    else if (pen.isTemporary) plot.pens.push(restorePen(new Pen(pen.name, null), pen))
  }
  plot.currentPen = plot.pens.find(({ name }) => name === saved.currentPen) ?? plot.currentPen
}

function savePen({ name, definition, count, xs, ys, colors, downs, ...pen }: Pen): SavedPen {
  const { mode, interval, color, isDown, hidden, x } = pen
  return {
    name,
    isTemporary: definition === null,
    settings: { mode, interval, color, isDown, hidden, x },
    xs: xs.subarray(0, count),
    ys: ys.subarray(0, count),
    colors: colors.subarray(0, count),
    downs: downs.subarray(0, count),
  }
}

function restorePen(pen: Pen, { settings, xs, ys, colors, downs }: SavedPen): Pen {
  for (let point = 0; point < xs.length; point++) {
    pen.color = colors[point]
    pen.isDown = downs[point] === 1
    pen.addPoint(xs[point], ys[point])
  }
  return Object.assign(pen, settings)
}
