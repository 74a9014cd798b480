import { escapeText, quote } from '../text/escapes.ts'
import { writeLiteral } from '../text/literals.ts'
import { formatDouble } from '../text/numbers.ts'
import { spellingOf } from '../text/spellings.ts'
import type {
  ButtonWidget,
  ChooserWidget,
  MonitorWidget,
  PlotPen,
  PlotWidget,
  SliderWidget,
  SwitchWidget,
  ViewWidget,
  Widget,
} from '../widgets.ts'
import type { Dialect } from './read-widgets.ts'
import { oneLine } from './sections.ts'
import { AGENT_KINDS, INPUT_TYPES, IS_VERTICAL } from './spellings.ts'

/** A widget's type, and then its lines from the sixth on. Constants stand in the fields that NetLogo ignores. */
type Lines = [type: string, ...fields: (string | number | boolean)[]]

const NIL = 'NIL'
const bit = (flag: boolean): number => (flag ? 1 : 0)
const plain = (text: string | null): string => (text ? oneLine(text) : NIL)
const escaped = (text: string | null): string => (text ? escapeText(text) : NIL)

export function writeWidget(widget: Widget, dialect: Dialect): string {
  const [type, ...fields] = linesOf(widget, dialect)
  return [type, widget.x, widget.y, widget.x + widget.width, widget.y + widget.height, ...fields].join('\n')
}

function linesOf(widget: Widget, dialect: Dialect): Lines {
  switch (widget.type) {
    case 'view':
      return dialect.isClient ? clientViewLines(widget) : viewLines(widget)
    case 'button':
      return buttonLines(widget, dialect)
    case 'slider':
      return sliderLines(widget, dialect)
    case 'switch':
      return ['SWITCH', ...nameLines(widget, dialect), bit(!widget.on), 1, -1000]
    case 'chooser':
      return chooserLines(widget, dialect)
    case 'input': {
      const value = typeof widget.value === 'number' ? formatDouble(widget.value) : escaped(widget.value)
      const type = spellingOf(widget.inputType, INPUT_TYPES)
      return ['INPUTBOX', plain(widget.variable), value, 1, bit(widget.multiline), type]
    }
    case 'monitor':
      return monitorLines(widget, dialect)
    case 'note':
      return ['TEXTBOX', escaped(widget.text), widget.fontSize, formatDouble(widget.color), bit(widget.transparent)]
    case 'output':
      return ['OUTPUT', widget.fontSize]
    case 'plot':
      return plotLines(widget)
  }
}

function boundsOf(view: ViewWidget): number[] {
  return [view.minPxcor, view.maxPxcor, view.minPycor, view.maxPycor]
}

function viewLines(view: ViewWidget): Lines {
  const look = [-1, -1, formatDouble(view.patchSize), 1, view.fontSize, 1, 1, 1, 0]
  const world = [bit(view.wrapX), bit(view.wrapY), 1, ...boundsOf(view)]
  const updateMode = bit(view.updateMode === 'ticks')
  const depth = view.depth ? [view.depth.minPzcor, view.depth.maxPzcor, bit(view.depth.wrapZ)] : [updateMode]
  const ticks = [updateMode, bit(view.showTickCounter), plain(view.tickCounterLabel), formatDouble(view.frameRate)]
  return ['GRAPHICS-WINDOW', ...look, ...world, ...depth, ...ticks]
}

function clientViewLines(view: ViewWidget): Lines {
  return ['VIEW', 0, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, ...boundsOf(view)]
}

function buttonLines(button: ButtonWidget, dialect: Dialect): Lines {
  const action = [plain(button.label), escaped(button.code), button.forever ? 'T' : NIL, 1, 'T']
  const lines: Lines = ['BUTTON', ...action, spellingOf(button.agentKind, AGENT_KINDS), NIL, plain(button.actionKey)]
  return dialect.isClient ? lines : [...lines, NIL, NIL, bit(!button.disabledUntilTicks)]
}

function nameLines(widget: SliderWidget | SwitchWidget | ChooserWidget, dialect: Dialect): string[] {
  if (!dialect.isClient) {
    return [widget.type === 'chooser' ? escaped(widget.label) : plain(widget.label), plain(widget.variable)]
  }
  // A client's slider or chooser takes its tag from the label's line.
  return [escaped(widget.type === 'switch' ? widget.label : widget.variable), escaped(widget.variable)]
}

function sliderLines(slider: SliderWidget, dialect: Dialect): Lines {
  const [min, max, step] = [slider.min, slider.max, slider.step].map((code) => {
    const text = dialect.escapesSliders ? escapeText(code) : codeOnOneLine(code)
    return text.trim() === '' ? '0' : text
  })
  const look = [1, plain(slider.units), spellingOf(slider.vertical, IS_VERTICAL)]
  return ['SLIDER', ...nameLines(slider, dialect), min, max, formatDouble(slider.value), step, ...look]
}

/** A comment would swallow the lines joined after it, so it goes. */
function codeOnOneLine(code: string): string {
  if (!/[\r\n]/.test(code)) return code
  return oneLine(code.replace(/("(?:[^"\\\n]|\\.)*")|;.*/g, '$1'))
}

function chooserLines(chooser: ChooserWidget, dialect: Dialect): Lines {
  const choices = chooser.choices.map(writeLiteral).join(' ')
  return [
    'CHOOSER',
    ...nameLines(chooser, dialect),
    dialect.isClient ? escaped(choices) : plain(choices),
    chooser.selected,
  ]
}

function monitorLines(monitor: MonitorWidget, dialect: Dialect): Lines {
  const lines: Lines = ['MONITOR', plain(monitor.label), escaped(monitor.code), monitor.precision, 1]
  return dialect.isClient ? lines : [...lines, monitor.fontSize]
}

function plotLines(plot: PlotWidget): Lines {
  const labels = [plot.name, plot.xLabel, plot.yLabel].map(plain)
  const ranges = [plot.xMin, plot.xMax, plot.yMin, plot.yMax].map(formatDouble)
  const flags = [plot.autoScaleX && plot.autoScaleY, plot.showLegend]
  return ['PLOT', ...labels, ...ranges, ...flags, codeOf(plot), 'PENS', ...plot.pens.map(penLine)]
}

function penLine(pen: PlotPen): string {
  return [quote(pen.name), formatDouble(pen.interval), pen.mode, pen.color, pen.inLegend, codeOf(pen)].join(' ')
}

function codeOf(owner: PlotWidget | PlotPen): string {
  return `${quote(owner.setupCode)} ${quote(owner.updateCode)}`
}
