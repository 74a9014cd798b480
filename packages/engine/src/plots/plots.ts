import type { PlotWidget } from '@bale/model'
import { raise } from '../errors.ts'
import { findByName, Plot } from './plot.ts'

/** A model's plots, in widget order. */
export class Plots {
  readonly all: readonly Plot[]
  currentPlot: Plot | null

  constructor(widgets: readonly PlotWidget[]) {
    this.all = widgets.map((widget) => new Plot(widget))
    this.currentPlot = this.all.at(-1) ?? null
  }

  get current(): Plot {
    return (
      this.currentPlot ??
      raise('There is no current plot. Please select a current plot using the set-current-plot command.')
    )
  }

  named(name: string): Plot {
    return findByName(this.all, name) ?? raise(`no such plot: "${name}"`)
  }

  clearAll(): void {
    for (const plot of this.all) plot.clear()
  }
}
