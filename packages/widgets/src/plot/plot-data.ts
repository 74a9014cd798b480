import type { PlotWidget } from '@bale/model'
import type { PenUpdate, PlotUpdate } from '@bale/protocol'

export type Pen = Omit<PenUpdate, 'keep'>

export interface PlotRanges {
  xMin: number
  xMax: number
  yMin: number
  yMax: number
}

/** Each update gives a new object, but the pens' columns are shared with the last one and grow in place. */
export interface PlotData extends PlotRanges {
  pens: Pen[]
}

export function emptyPlot({ xMin, xMax, yMin, yMax, pens }: PlotWidget): PlotData {
  return { xMin, xMax, yMin, yMax, pens: pens.map((pen) => ({ ...pen, x: [], y: [], colors: [], down: [] })) }
}

export function applyPlotUpdate(plot: PlotData | undefined, update: PlotUpdate): PlotData {
  const { xMin, xMax, yMin, yMax } = update
  // Two pens may share a name, so each old pen is matched once.
  const oldPens = [...(plot?.pens ?? [])]
  const pens = update.pens.map(({ keep, ...pen }): Pen => {
    const index = oldPens.findIndex(({ name }) => name === pen.name)
    const old = index < 0 ? undefined : oldPens.splice(index, 1)[0]
    return {
      ...pen,
      x: extend(old?.x, keep, pen.x),
      y: extend(old?.y, keep, pen.y),
      colors: extend(old?.colors, keep, pen.colors),
      down: extend(old?.down, keep, pen.down),
    }
  })
  return { xMin, xMax, yMin, yMax, pens }
}

function extend<T>(column: T[] | undefined, keep: number, added: readonly T[]): T[] {
  const kept = column ?? []
  kept.length = Math.min(kept.length, keep)
  for (const value of added) kept.push(value)
  return kept
}
