import { builtInVariables, isKeyword, primitives, tokenize } from '@bale/lang'
import type { PlotWidget, SliderWidget, ViewWidget, Widget } from '@bale/model'
import type { Side } from '../use-desk.ts'

/** A larger world would take more memory than a room has, and end the class with it. */
const MOST_PATCHES = 2_000_000
/** In pixels. Browsers refuse a larger canvas. */
const LONGEST_VIEW = 16_000

/**
 * Why a widget cannot be kept as it is, or ''. An error in its code is no such reason: as in NetLogo, a button may
 * come before its procedure.
 */
export function problemIn(widget: Widget, others: readonly Widget[], side: Side): string {
  if (side === 'widgets' && 'code' in widget && widget.code.trim() === '') {
    return widget.type === 'button'
      ? 'Type the commands that the button runs.'
      : 'Type the reporter that the monitor shows.'
  }
  if (widget.type === 'view') return worldProblem(widget)
  if (widget.type === 'plot') return side === 'widgets' ? plotProblem(widget, others) : ''
  if (!('variable' in widget)) return ''
  const nameProblem = side === 'widgets' ? variableProblem(widget.variable, others) : ''
  return nameProblem || (widget.type === 'slider' ? sliderProblem(widget) : '')
}

function variableProblem(variable: string, others: readonly Widget[]): string {
  const name = variable.toLowerCase()
  const [first] = tokenize(variable, '')
  if (first?.type !== 'name' || first.name !== name) {
    return `“${variable}” cannot name a variable. Use one word that is no number or constant, such as birth-rate.`
  }
  if (isKeyword(name) || primitives.has(name) || builtInVariables.has(name)) {
    return `NetLogo already has something called ${variable}. Choose another name.`
  }
  const isTaken = others.some((other) => 'variable' in other && other.variable.toLowerCase() === name)
  return isTaken ? `Another widget already holds ${variable}.` : ''
}

/** Bounds that are reporters are NaN here, and pass. */
function sliderProblem({ min, max, step }: SliderWidget): string {
  if ([min, max, step].some((bound) => bound.trim() === ''))
    return 'Fill in the minimum, the increment and the maximum.'
  if (Number(min) > Number(max)) return 'The minimum must not be above the maximum.'
  return Number(step) <= 0 ? 'The increment must be above 0.' : ''
}

function plotProblem(plot: PlotWidget, others: readonly Widget[]): string {
  if (others.some((other) => other.type === 'plot' && other.name.toLowerCase() === plot.name.toLowerCase())) {
    return `Another plot is already called “${plot.name}”.`
  }
  if (plot.xMin >= plot.xMax) return 'X min must be below X max.'
  if (plot.yMin >= plot.yMax) return 'Y min must be below Y max.'
  const names = plot.pens.map(({ name }) => name.toLowerCase())
  const repeated = plot.pens.find((_, index) => names.indexOf(names[index]) < index)
  return repeated ? `Two pens are called “${repeated.name}”.` : ''
}

function worldProblem(view: ViewWidget): string {
  const layers = view.depth ? view.depth.maxPzcor - view.depth.minPzcor + 1 : 1
  const patches = (view.maxPxcor - view.minPxcor + 1) * (view.maxPycor - view.minPycor + 1) * layers
  const [count, most] = [patches, MOST_PATCHES].map((number) => number.toLocaleString('en-US'))
  if (patches > MOST_PATCHES) return `That world would have ${count} patches, and the most is ${most}.`
  const longest = Math.max(view.width, view.height)
  return longest > LONGEST_VIEW ? `The view would be ${longest} pixels long. Choose a smaller patch size.` : ''
}
