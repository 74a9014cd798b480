import { raise } from '../errors.ts'
import type { Pen } from '../plots/pen.ts'
import { Plot } from '../plots/plot.ts'
import { type Primitive, type Primitives, withRuntime } from '../primitives/primitive.ts'

/** Acts on one client's copy of the host's current plot. Silent unless that plot is narrowcast and on the client. */
function onCopy(action: (plot: Plot, first: number, second: number) => void): Primitive {
  return withRuntime(({ hubnet, plots }, clientName: string, first: number, second: number) => {
    const { name } = plots.current
    const widget = hubnet.narrowcastPlots.has(name) ? hubnet.clientInterface.plotNamed(name) : undefined
    const client = widget && hubnet.touch(clientName)
    if (!client) return
    const copy = client.plots.get(name) ?? new Plot(widget)
    client.plots.set(name, copy)
    if (!copy.currentPen) copy.selectOrAddPen('default')
    action(copy, first, second)
  })
}

function onPen(action: (pen: Pen, input: number) => unknown): Primitive {
  return onCopy((plot, input) => void action(plot.pen, input))
}

export const narrowcastPrimitives: Primitives = {
  '__hubnet-make-plot-narrowcast': withRuntime(({ hubnet, plots }, name: string) => {
    if (!plots.all.some((plot) => plot.name === name)) raise(`no such plot: "${name}"`)
    hubnet.narrowcastPlots.add(name)
  }),
  '__hubnet-plot': onCopy((plot, y) => plot.plotNext(y)),
  '__hubnet-plotxy': onCopy((plot, x, y) => plot.plotPoint(x, y)),
  '__hubnet-clear-plot': onCopy((plot) => plot.clear()),
  '__hubnet-set-histogram-num-bars': onCopy((plot, count) => plot.setBarCount(count)),
  '__hubnet-plot-pen-down': onPen((pen) => (pen.isDown = true)),
  '__hubnet-plot-pen-up': onPen((pen) => (pen.isDown = false)),
  '__hubnet-set-plot-pen-interval': onPen((pen, interval) => (pen.interval = interval)),
  '__hubnet-set-plot-pen-mode': onPen((pen, mode) => {
    if (![0, 1, 2].includes(Math.trunc(mode)))
      raise(`${mode} is not a valid plot pen mode (valid modes are 0, 1, and 2)`)
    pen.mode = Math.trunc(mode)
  }),
}
