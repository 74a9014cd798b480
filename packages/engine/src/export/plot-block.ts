import { nearestColorNumber } from '@bale/paint'
import type { Plot } from '../plots/plot.ts'
import { plainRow, valueCell, valueRow } from './csv.ts'

/** One plot's lines, as `export-world` and `export-plot` write them. */
export function plotBlock(plot: Plot): string[] {
  const { pens } = plot
  const colorNumber = colorNumbers()
  const isAutoScaled = plot.autoScaleX && plot.autoScaleY
  const lines = [
    valueCell(plot.name),
    plainRow(['x min', 'x max', 'y min', 'y max', 'autoplot?', 'current pen', 'legend open?', 'number of pens']),
    valueRow([
      plot.xMin,
      plot.xMax,
      plot.yMin,
      plot.yMax,
      isAutoScaled,
      plot.currentPen?.name ?? '',
      plot.showLegend,
      pens.length,
    ]),
    '',
    plainRow(['pen name', 'pen down?', 'mode', 'interval', 'color', 'x']),
    ...pens.map((pen) => valueRow([pen.name, pen.isDown, pen.mode, pen.interval, colorNumber(pen.color), pen.x])),
    '',
    pens.map((pen) => valueCell(pen.name)).join(',,,,'),
    pens.map(() => plainRow(['x', 'y', 'color', 'pen down?'])).join(','),
  ]
  const rowCount = pens.reduce((most, pen) => Math.max(most, pen.count), 0)
  for (let row = 0; row < rowCount; row++) {
    const points = pens.map(({ count, xs, ys, colors, downs }) =>
      row < count ? valueRow([xs[row], ys[row], colorNumber(colors[row]), downs[row] === 1]) : ',,,',
    )
    lines.push(points.join(','))
  }
  return lines
}

/** Pens keep ARGB, and finding the nearest colour number is a search, so the answers are remembered. */
function colorNumbers(): (argb: number) => number {
  const known = new Map<number, number>()
  return (argb) => {
    if (!known.has(argb))
      known.set(argb, nearestColorNumber((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24))
    return known.get(argb)!
  }
}
