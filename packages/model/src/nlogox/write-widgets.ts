import { writeLiteral } from '../text/literals.ts'
import { formatDouble } from '../text/numbers.ts'
import { spellingOf } from '../text/spellings.ts'
import type { Literal, PlotPen, PlotWidget, ViewWidget, Widget } from '../widgets.ts'
import { element, type Attributes, type Markup } from '../xml/write.ts'
import { extrasOf } from './extra-attributes.ts'
import { AGENT_KINDS, INPUT_TYPES, IS_VERTICAL } from './spellings.ts'

type Parts = [attributes: Attributes, content?: string | Markup[]]

export function widgetToXml(widget: Widget): Markup {
  const { x, y, width, height } = widget
  const [attributes, content] = partsOf(widget)
  const name = widget.type === 'view' && widget.depth ? 'view3d' : widget.type
  return element(name, { x, y, width, height, ...attributes, ...extrasOf(widget) }, content)
}

function partsOf(widget: Widget): Parts {
  switch (widget.type) {
    case 'view':
      return [viewAttributes(widget)]
    case 'button': {
      const { label: display, forever, actionKey, disabledUntilTicks: disableUntilTicks } = widget
      const kind = spellingOf(widget.agentKind, AGENT_KINDS)
      return [{ display, kind, forever, disableUntilTicks, actionKey }, widget.code]
    }
    case 'slider': {
      const { label: display, variable, min, max, step, units } = widget
      const direction = spellingOf(widget.vertical, IS_VERTICAL)
      return [
        { display, variable: variable || null, min, max, step, default: formatDouble(widget.value), units, direction },
      ]
    }
    case 'switch':
      return [{ display: widget.label, variable: widget.variable || null, on: widget.on }]
    case 'chooser': {
      const attributes = { display: widget.label, variable: widget.variable || null, current: widget.selected }
      return [attributes, widget.choices.map(choiceToXml)]
    }
    case 'input': {
      const { variable, multiline, value } = widget
      const type = spellingOf(widget.inputType, INPUT_TYPES)
      return [{ variable: variable || null, multiline, type }, typeof value === 'number' ? formatDouble(value) : value]
    }
    case 'monitor': {
      const { label: display, precision, fontSize, units } = widget
      return [{ display, precision, fontSize, units }, widget.code]
    }
    case 'note':
      return [{ fontSize: widget.fontSize }, widget.text]
    case 'output':
      return [{ fontSize: widget.fontSize }]
    case 'plot':
      return [plotAttributes(widget), [...codeToXml(widget), ...widget.pens.map(penToXml)]]
  }
}

function viewAttributes(view: ViewWidget): Attributes {
  return {
    minPxcor: view.minPxcor,
    maxPxcor: view.maxPxcor,
    minPycor: view.minPycor,
    maxPycor: view.maxPycor,
    minPzcor: view.depth?.minPzcor,
    maxPzcor: view.depth?.maxPzcor,
    patchSize: formatDouble(view.patchSize),
    wrappingAllowedX: view.wrapX,
    wrappingAllowedY: view.wrapY,
    wrappingAllowedZ: view.depth?.wrapZ,
    fontSize: view.fontSize,
    updateMode: view.updateMode === 'ticks' ? 1 : 0,
    showTickCounter: view.showTickCounter,
    tickCounterLabel: view.tickCounterLabel,
    frameRate: formatDouble(view.frameRate),
  }
}

function choiceToXml(choice: Literal): Markup {
  if (typeof choice === 'object') return element('choice', { type: 'list' }, writeLiteral(choice))
  if (typeof choice === 'number') return element('choice', { type: 'double', value: formatDouble(choice) })
  return element('choice', { type: typeof choice, value: choice })
}

function plotAttributes(plot: PlotWidget): Attributes {
  const [xMin, xMax, yMin, yMax] = [plot.xMin, plot.xMax, plot.yMin, plot.yMax].map(formatDouble)
  return {
    display: plot.name || null,
    xAxis: plot.xLabel,
    yAxis: plot.yLabel,
    xMin,
    xMax,
    yMin,
    yMax,
    autoPlotX: plot.autoScaleX,
    autoPlotY: plot.autoScaleY,
    legend: plot.showLegend,
  }
}

function penToXml(pen: PlotPen): Markup {
  const { name: display, mode, color, inLegend: legend } = pen
  return element('pen', { display, interval: formatDouble(pen.interval), mode, color, legend }, codeToXml(pen))
}

function codeToXml(owner: PlotWidget | PlotPen): Markup[] {
  return [element('setup', {}, owner.setupCode), element('update', {}, owner.updateCode)]
}
