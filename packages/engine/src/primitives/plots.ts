import { toRgba, wrapColor } from '@bale/paint'
import { raise } from '../errors.ts'
import { javaDoubleText, numberText } from '../math/number-text.ts'
import type { Plot } from '../plots/plot.ts'
import type { List } from '../values/value.ts'
import { checkedRgb } from '../world/variables.ts'
import { READS, withRuntime, type Primitive, type Primitives } from './primitive.ts'
import { RUNS_PLOT_CODE } from './world.ts'

function toArgb(color: number | List): number {
  const [red, green, blue, alpha] = toRgba(typeof color === 'number' ? wrapColor(color) : checkedRgb(color))
  return (alpha << 24) | (red << 16) | (green << 8) | blue
}

export function checkedPenMode(requested: number): number {
  const mode = Math.trunc(requested)
  return mode >= 0 && mode <= 2
    ? mode + 0
    : raise(`${numberText(mode)} is not a valid plot pen mode (valid modes are 0, 1, and 2)`)
}

function setRange(low: 'xMin' | 'yMin', high: 'xMax' | 'yMax'): Primitive {
  return withRuntime(({ plots }, min: number, max: number) => {
    if (min >= max) {
      raise(
        `the minimum must be less than the maximum, but ${javaDoubleText(min)} is greater than or equal to ${javaDoubleText(max)}`,
      )
    }
    plots.current[low] = min
    plots.current[high] = max
  })
}

function setAutoScale(changes: Partial<Pick<Plot, 'autoScaleX' | 'autoScaleY'>>): Primitive {
  return withRuntime(({ plots }) => void Object.assign(plots.current, changes))
}

export const plotPrimitives: Primitives = {
  'set-current-plot': withRuntime(({ plots }, name: string) => void (plots.currentPlot = plots.named(name))),
  'set-current-plot-pen': withRuntime(({ plots: { current } }, name: string) => {
    current.currentPen = current.findPen(name) ?? raise(`There is no pen named "${name}" in the current plot`)
  }),
  'create-temporary-plot-pen': withRuntime(({ plots }, name: string) => plots.current.selectOrAddPen(name)),
  'plot-pen-exists?': withRuntime(({ plots }, name: string) => plots.current.findPen(name) !== undefined, READS),
  'plot-name': withRuntime(({ plots }) => plots.current.name, READS),

  plot: withRuntime(({ plots }, y: number) => plots.current.plotNext(y)),
  plotxy: withRuntime(({ plots }, x: number, y: number) => plots.current.plotPoint(x, y)),
  histogram: withRuntime(({ plots }, values: List) => plots.current.histogram(values)),
  'set-histogram-num-bars': withRuntime(({ plots }, count: number) => plots.current.setBarCount(count)),
  'clear-plot': withRuntime(({ plots }) => plots.current.clear()),
  'clear-all-plots': withRuntime(({ plots }) => plots.clearAll()),
  'setup-plots': withRuntime(({ plotCode }) => plotCode.run('setup'), RUNS_PLOT_CODE),
  'update-plots': withRuntime(({ plotCode }) => plotCode.run('update'), RUNS_PLOT_CODE),

  'plot-pen-down': withRuntime(({ plots }) => void (plots.current.pen.isDown = true)),
  'plot-pen-up': withRuntime(({ plots }) => void (plots.current.pen.isDown = false)),
  '__plot-pen-hide': withRuntime(({ plots }) => void (plots.current.pen.hidden = true)),
  '__plot-pen-show': withRuntime(({ plots }) => void (plots.current.pen.hidden = false)),
  'plot-pen-reset': withRuntime(({ plots }) => plots.current.pen.reset()),
  'set-plot-pen-color': withRuntime(
    ({ plots }, color: number | List) => void (plots.current.pen.color = toArgb(color)),
  ),
  'set-plot-pen-interval': withRuntime(({ plots }, interval: number) => void (plots.current.pen.interval = interval)),
  'set-plot-pen-mode': withRuntime(({ plots }, mode: number) => void (plots.current.pen.mode = checkedPenMode(mode))),
  'set-plot-background-color': withRuntime(
    ({ plots }, color: number | List) => void (plots.current.backgroundColor = toArgb(color)),
  ),

  'set-plot-x-range': setRange('xMin', 'xMax'),
  'set-plot-y-range': setRange('yMin', 'yMax'),
  'plot-x-min': withRuntime(({ plots }) => plots.current.xMin, READS),
  'plot-x-max': withRuntime(({ plots }) => plots.current.xMax, READS),
  'plot-y-min': withRuntime(({ plots }) => plots.current.yMin, READS),
  'plot-y-max': withRuntime(({ plots }) => plots.current.yMax, READS),
  'auto-plot-on': setAutoScale({ autoScaleX: true, autoScaleY: true }),
  'auto-plot-off': setAutoScale({ autoScaleX: false, autoScaleY: false }),
  'auto-plot-x-on': setAutoScale({ autoScaleX: true }),
  'auto-plot-x-off': setAutoScale({ autoScaleX: false }),
  'auto-plot-y-on': setAutoScale({ autoScaleY: true }),
  'auto-plot-y-off': setAutoScale({ autoScaleY: false }),
  'autoplot?': withRuntime(({ plots: { current } }) => current.autoScaleX && current.autoScaleY, READS),
  'autoplotx?': withRuntime(({ plots }) => plots.current.autoScaleX, READS),
  'autoploty?': withRuntime(({ plots }) => plots.current.autoScaleY, READS),
}
