import type { PlotRenames } from '@bale/lang'
import type { Model, Widget } from '@bale/model'

export interface DistinctPlots {
  model: Model
  renames: PlotRenames
  changes: string[]
}

/** Plot and pen names now match whatever their case, so those that differ in nothing else get a suffix. */
export function distinguishPlotNames(model: Model): DistinctPlots | null {
  const plotNames = distinctNames(model.widgets.flatMap((widget) => (widget.type === 'plot' ? widget.name : [])))
  const renames: PlotRenames = { plots: [...plotNames], pens: [] }
  const widgets = model.widgets.map((widget): Widget => {
    if (widget.type !== 'plot') return widget
    const name = plotNames.get(widget.name) ?? widget.name
    const penNames = distinctNames(widget.pens.map((pen) => pen.name))
    for (const [from, to] of penNames) renames.pens.push([name, from, to])
    return { ...widget, name, pens: widget.pens.map((pen) => ({ ...pen, name: penNames.get(pen.name) ?? pen.name })) }
  })

  const why = "as its name differs from another's only in letter case."
  const changes = [
    ...renames.plots.map(([from, to]) => `Renamed the plot "${from}" to "${to}", ${why}`),
    ...renames.pens.map(([plot, from, to]) => `Renamed the pen "${from}" of the plot "${plot}" to "${to}", ${why}`),
  ]
  return changes.length > 0 ? { model: { ...model, widgets }, renames, changes } : null
}

/** Of names that are alike, the last in character-code order stays. */
function distinctNames(names: string[]): Map<string, string> {
  const taken = new Set(names.map((name) => name.toLowerCase()))
  const sorted = [...new Set(names)].toSorted()
  const keepers = new Map(sorted.map((name) => [name.toLowerCase(), name]))
  const renames = new Map<string, string>()
  for (const name of sorted.filter((candidate) => keepers.get(candidate.toLowerCase()) !== candidate)) {
    let suffix = 1
    while (taken.has(`${name.toLowerCase()}_${suffix}`)) suffix++
    taken.add(`${name.toLowerCase()}_${suffix}`)
    renames.set(name, `${name}_${suffix}`)
  }
  return renames
}
