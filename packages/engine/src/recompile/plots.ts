import { matchWidgets, type PlotWidget, type Widget } from '@bale/model'
import type { SavedState } from '../state/index.ts'
import type { SavedPlot } from '../state/plots.ts'

const AXES = ['xMin', 'xMax', 'yMin', 'yMax', 'autoScaleX', 'autoScaleY'] as const
const PEN_SETTINGS = ['mode', 'interval', 'color'] as const

/** Lets a renamed plot or pen keep its points, and gives it the settings that were edited. */
export function followPlotEdits(state: SavedState, before: readonly Widget[], after: readonly Widget[]): void {
  const [oldPlots, newPlots] = [before, after].map((widgets) => widgets.filter((widget) => widget.type === 'plot'))
  const current = state.plots.find(({ name }) => name === state.currentPlot)
  state.plots = matchWidgets(oldPlots, newPlots).flatMap((old, index) =>
    old < 0 ? [] : followPlotEdit(state.plots[old], oldPlots[old], newPlots[index]),
  )
  state.currentPlot = current?.name ?? null
}

function followPlotEdit(plot: SavedPlot, before: PlotWidget, after: PlotWidget): SavedPlot {
  plot.name = after.name
  Object.assign(plot.look, changesAmong(AXES, before, after))
  const current = plot.pens.find(({ name }) => name === plot.currentPen)
  before.pens.forEach((old, index) => {
    const inItsPlace = after.pens.at(index)
    const isRenamed = !before.pens.some(({ name }) => name === inItsPlace?.name)
    const edited = after.pens.find(({ name }) => name === old.name) ?? (isRenamed ? inItsPlace : undefined)
    if (!edited) return
    const pen = plot.pens[index]
    pen.name = edited.name
    pen.colors = pen.colors.map((color) => (color === old.color ? edited.color : color))
    Object.assign(pen.settings, changesAmong(PEN_SETTINGS, old, edited))
  })
  plot.currentPen = current?.name ?? null
  return plot
}

function changesAmong<Owner>(keys: readonly (keyof Owner)[], before: Owner, after: Owner): object {
  return Object.fromEntries(keys.filter((key) => before[key] !== after[key]).map((key) => [key, after[key]]))
}
