/** What each kind of widget is called, how it starts out, and where it may go. */
import { type Model, type PlotPen, viewOf, type Widget } from '@bale/model'
import { labelOrCode } from '@bale/widgets/text'
import type { Size } from '@bale/widgets/boxes'
import type { Side } from '../use-desk.ts'

export type WidgetType = Widget['type']

export const KIND_NAMES: Record<WidgetType, string> = {
  button: 'Button',
  slider: 'Slider',
  switch: 'Switch',
  chooser: 'Chooser',
  input: 'Input',
  monitor: 'Monitor',
  plot: 'Plot',
  output: 'Output',
  note: 'Note',
  view: 'View',
}

const BLACK = 0xff000000 | 0

export function newPen(name: string, color = BLACK): PlotPen {
  return { name, interval: 1, mode: 0, color, inLegend: true, setupCode: '', updateCode: '' }
}

export function newWidget(type: WidgetType, model: Model): Widget {
  const box = (width: number, height: number): Size & { x: 0; y: 0 } => ({ x: 0, y: 0, width, height })
  const named = { label: null, variable: '' }
  switch (type) {
    case 'button': {
      const action = { code: '', forever: false, agentKind: 'observer', actionKey: null } as const
      return { type, ...box(90, 35), label: null, ...action, disabledUntilTicks: false }
    }
    case 'slider':
      return {
        type,
        ...box(190, 35),
        ...named,
        min: '0',
        max: '100',
        step: '1',
        value: 50,
        units: null,
        vertical: false,
      }
    case 'switch':
      return { type, ...box(190, 35), ...named, on: false }
    case 'chooser':
      return { type, ...box(190, 45), ...named, choices: [], selected: 0 }
    case 'input':
      return { type, ...box(190, 60), variable: '', inputType: 'string', value: '', multiline: false }
    case 'monitor':
      return { type, ...box(90, 45), label: null, code: '', precision: 3, fontSize: 11 }
    case 'plot': {
      const axes = { xLabel: null, yLabel: null, xMin: 0, xMax: 10, yMin: 0, yMax: 10 }
      const looks = { autoScaleX: true, autoScaleY: true, showLegend: false }
      const pens = [{ ...newPen('default'), updateCode: 'plot count turtles' }]
      return { type, ...box(190, 160), name: '', ...axes, ...looks, setupCode: '', updateCode: '', pens }
    }
    case 'output':
      return { type, ...box(190, 100), fontSize: 12 }
    case 'note':
      return { type, ...box(190, 40), text: '', fontSize: 12, color: 0, transparent: true }
    case 'view': {
      const view = viewOf(model)
      return { ...view, ...box(300, Math.round((300 * view.height) / view.width)) }
    }
  }
}

/** A model has one view and at most one output. A client has at most one view, and no output. */
export function hasRoomFor(type: WidgetType, widgets: readonly Widget[], side: Side): boolean {
  if (type === 'output' && side === 'clientWidgets') return false
  return (type !== 'view' && type !== 'output') || !widgets.some((widget) => widget.type === type)
}

export function canDelete(widget: Widget, side: Side): boolean {
  return widget.type !== 'view' || side === 'clientWidgets'
}

export function leastSize(widget: Widget): Size {
  if (widget.type === 'slider') return widget.vertical ? { width: 30, height: 60 } : { width: 60, height: 30 }
  if (widget.type === 'note') return { width: 15, height: 15 }
  const isLarge = widget.type === 'plot' || widget.type === 'view' || widget.type === 'output'
  return isLarge ? { width: 60, height: 50 } : { width: 30, height: 30 }
}

/** Such as `Slider number`. */
export function describeWidget(widget: Widget): string {
  return `${KIND_NAMES[widget.type]} ${nameOf(widget).replace(/\s+/g, ' ').slice(0, 60)}`.trim()
}

function nameOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable
  if ('code' in widget) return labelOrCode(widget)
  if (widget.type === 'plot') return widget.name
  return widget.type === 'note' ? widget.text : ''
}
