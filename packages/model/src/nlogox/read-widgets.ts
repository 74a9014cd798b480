import { isSame } from '../same.ts'
import { readLiterals } from '../text/literals.ts'
import { requireNumber } from '../text/numbers.ts'
import type {
  Box,
  ButtonWidget,
  ChooserWidget,
  InputWidget,
  Literal,
  MonitorWidget,
  NoteWidget,
  PlotPen,
  PlotWidget,
  SliderWidget,
  ViewWidget,
  Widget,
} from '../widgets.ts'
import type { Element } from '../xml/read.ts'
import { netlogo6Extras, noteLookOf } from './extra-attributes.ts'
import { AGENT_KINDS, INPUT_TYPES, IS_VERTICAL } from './spellings.ts'

const READERS = new Map<string, (source: Element, box: Box) => Widget>([
  ['view', readView],
  ['view3d', readView3d],
  ['button', readButton],
  ['slider', readSlider],
  ['switch', (source, box) => ({ type: 'switch', ...box, ...readNames(source), on: source.flag('on') })],
  ['chooser', readChooser],
  ['input', readInput],
  ['monitor', readMonitor],
  ['note', readNote],
  ['output', (source, box) => ({ type: 'output', ...box, fontSize: source.integer('fontSize', 12) })],
  ['plot', readPlot],
])

export function isKnownWidget(source: Element): boolean {
  return READERS.has(source.name)
}

/** Null for a type of widget that NetLogo 7.0 does not have. */
export function readWidget(source: Element): Widget | null {
  const reader = READERS.get(source.name)
  if (!reader) return null
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((attribute) => source.integer(attribute))
  const widget = reader(source, { x, y, width, height })
  const extraAttributes = source.unreadAttributes()
  return isSame(extraAttributes, netlogo6Extras(widget)) ? widget : { ...widget, extraAttributes }
}

function readView(source: Element, box: Box): ViewWidget {
  return {
    type: 'view',
    ...box,
    minPxcor: source.integer('minPxcor'),
    maxPxcor: source.integer('maxPxcor'),
    minPycor: source.integer('minPycor'),
    maxPycor: source.integer('maxPycor'),
    patchSize: source.number('patchSize'),
    wrapX: source.flag('wrappingAllowedX'),
    wrapY: source.flag('wrappingAllowedY'),
    fontSize: source.integer('fontSize', 10),
    updateMode: source.integer('updateMode', 0) === 0 ? 'continuous' : 'ticks',
    showTickCounter: source.flag('showTickCounter', true),
    tickCounterLabel: source.optional('tickCounterLabel'),
    frameRate: source.number('frameRate', 30),
  }
}

function readView3d(source: Element, box: Box): ViewWidget {
  const [minPzcor, maxPzcor] = [source.integer('minPzcor'), source.integer('maxPzcor')]
  return { ...readView(source, box), depth: { minPzcor, maxPzcor, wrapZ: source.flag('wrappingAllowedZ', true) } }
}

function readButton(source: Element, box: Box): ButtonWidget {
  return {
    type: 'button',
    ...box,
    label: source.optional('display'),
    code: source.text,
    forever: source.flag('forever', false),
    agentKind: source.oneOf('kind', AGENT_KINDS, 'observer'),
    actionKey: source.optional('actionKey'),
    disabledUntilTicks: source.flag('disableUntilTicks', false),
  }
}

function readNames(source: Element): Pick<SliderWidget, 'label' | 'variable'> {
  return { label: source.optional('display'), variable: source.optional('variable') ?? '' }
}

function readSlider(source: Element, box: Box): SliderWidget {
  return {
    type: 'slider',
    ...box,
    ...readNames(source),
    min: source.string('min'),
    max: source.string('max'),
    step: source.string('step'),
    value: source.number('default'),
    units: source.optional('units'),
    vertical: source.oneOf('direction', IS_VERTICAL, false),
  }
}

function readChooser(source: Element, box: Box): ChooserWidget {
  const choices = source.all('choice').map(readChoice)
  return { type: 'chooser', ...box, ...readNames(source), choices, selected: source.integer('current', 0) }
}

function readChoice(source: Element): Literal {
  const type = source.string('type')
  if (type === 'string') return source.string('value')
  if (type === 'double') return source.number('value')
  if (type === 'boolean') return source.flag('value')
  const [list, ...surplus] = readLiterals(source.text, source.line)
  const isOneList = type === 'list' && typeof list === 'object' && surplus.length === 0
  return isOneList ? list : source.fail('must be a string, a double, a boolean or one list')
}

function readInput(source: Element, box: Box): InputWidget {
  const inputType = source.oneOf('type', INPUT_TYPES)
  const isNumeric = inputType === 'number' || inputType === 'color'
  return {
    type: 'input',
    ...box,
    variable: source.optional('variable') ?? '',
    inputType,
    value: isNumeric ? requireNumber(source.text || '0', 'The value of <input>', source.line) : source.text,
    multiline: source.flag('multiline', false),
  }
}

function readMonitor(source: Element, box: Box): MonitorWidget {
  const units = source.optional('units')
  return {
    type: 'monitor',
    ...box,
    label: source.optional('display'),
    code: source.text,
    precision: source.integer('precision', 17),
    fontSize: source.integer('fontSize', 11),
    ...(units !== null && { units }),
  }
}

function readNote(source: Element, box: Box): NoteWidget {
  const fontSize = source.integer('fontSize', 11)
  return { type: 'note', ...box, text: source.text, fontSize, ...noteLookOf(source.unreadAttributes()) }
}

function readPlot(source: Element, box: Box): PlotWidget {
  const [xMin, xMax, yMin, yMax] = ['xMin', 'xMax', 'yMin', 'yMax'].map((attribute) => source.number(attribute))
  return {
    type: 'plot',
    ...box,
    name: source.optional('display') ?? '',
    xLabel: source.optional('xAxis'),
    yLabel: source.optional('yAxis'),
    xMin,
    xMax,
    yMin,
    yMax,
    autoScaleX: source.flag('autoPlotX', true),
    autoScaleY: source.flag('autoPlotY', true),
    showLegend: source.flag('legend', false),
    setupCode: source.childText('setup'),
    updateCode: source.childText('update'),
    pens: source.all('pen').map(readPen),
  }
}

function readPen(source: Element): PlotPen {
  return {
    name: source.optional('display') ?? '',
    interval: source.number('interval', 1),
    mode: source.integer('mode', 0),
    color: source.integer('color'),
    inLegend: source.flag('legend', true),
    setupCode: source.childText('setup'),
    updateCode: source.childText('update'),
  }
}
