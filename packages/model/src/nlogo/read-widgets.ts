import { unescapeText } from '../text/escapes.ts'
import { readLiterals } from '../text/literals.ts'
import { is3dVersion, isOlderThan } from '../version.ts'
import type {
  Box,
  ButtonWidget,
  ChooserWidget,
  InputWidget,
  MonitorWidget,
  NoteWidget,
  OutputWidget,
  SliderWidget,
  SwitchWidget,
  Widget,
} from '../widgets.ts'
import { Fields } from './fields.ts'
import { readPlot } from './read-plot.ts'
import { readClientView, readView } from './read-view.ts'
import type { Block } from './sections.ts'
import { AGENT_KINDS, INPUT_TYPES, IS_VERTICAL } from './spellings.ts'

/** What decides a widget's layout, besides its type. */
export interface Dialect {
  /** The HubNet client section, whose names carry one more layer of escapes. */
  isClient: boolean
  is3d: boolean
  /** Before NetLogo 6, a slider's bounds were escaped. */
  escapesSliders: boolean
}

export function dialectOf(version: string, isClient: boolean): Dialect {
  return { isClient, is3d: is3dVersion(version), escapesSliders: isOlderThan(version, '6.0-PREVIEW') }
}

type WidgetReader = (fields: Fields, box: Box, dialect: Dialect) => Widget

const READERS = new Map<string, WidgetReader>([
  ['GRAPHICS-WINDOW', (fields, box, dialect) => readView(fields, box, dialect.is3d)],
  ['VIEW', readClientView],
  ['BUTTON', readButton],
  ['SLIDER', readSlider],
  ['SWITCH', readSwitch],
  ['CHOOSER', readChooser],
  ['CHOICE', readChooser],
  ['INPUTBOX', readInput],
  ['MONITOR', readMonitor],
  ['TEXTBOX', readNote],
  ['OUTPUT', readOutput],
  ['PLOT', readPlot],
])

export function isKnownWidget(block: Block): boolean {
  return READERS.has(block.lines[0].trim())
}

/** Null for a type of widget that NetLogo 6.4 does not have. */
export function readWidget(block: Block, dialect: Dialect): Widget | null {
  const reader = READERS.get(block.lines[0].trim())
  if (!reader) return null
  const fields = new Fields(block)
  const x = fields.integer(2, 'left edge')
  const y = fields.integer(3, 'top edge')
  const box = { x, y, width: fields.integer(4, 'right edge') - x, height: fields.integer(5, 'bottom edge') - y }
  return reader(fields, box, dialect)
}

function readButton(fields: Fields, box: Box): ButtonWidget {
  return {
    type: 'button',
    ...box,
    label: fields.optional(6),
    code: fields.escaped(7),
    forever: fields.flag(8, 'forever flag'),
    agentKind: fields.oneOf(11, 'agent type', AGENT_KINDS, 'observer'),
    actionKey: fields.optional(13)?.trim() || fields.optional(13) || null,
    disabledUntilTicks: !fields.flag(16, 'enabled flag', true),
  }
}

function readSlider(fields: Fields, box: Box, dialect: Dialect): SliderWidget {
  const bound = (position: number, what: string): string => {
    const text = fields.text(position, what)
    return dialect.escapesSliders ? unescapeText(text) : text
  }
  return {
    type: 'slider',
    ...box,
    ...readNames(fields, dialect, 6),
    min: bound(8, 'minimum'),
    max: bound(9, 'maximum'),
    value: fields.number(10, 'value'),
    step: bound(11, 'increment'),
    units: fields.optional(13),
    vertical: fields.oneOf(14, 'direction', IS_VERTICAL, false),
  }
}

function readSwitch(fields: Fields, box: Box, dialect: Dialect): SwitchWidget {
  return { type: 'switch', ...box, ...readNames(fields, dialect, 7), on: !fields.flag(8, 'state') }
}

function readChooser(fields: Fields, box: Box, dialect: Dialect): ChooserWidget {
  const choices = fields.has(9) && fields.optional(8) === null ? '' : fields.text(8, 'choices')
  return {
    type: 'chooser',
    ...box,
    ...readNames(fields, dialect, 6),
    label: fields.escaped(6) || null,
    choices: readLiterals(dialect.isClient ? unescapeText(choices) : choices, fields.lineOf(8)),
    selected: fields.integer(9, 'selected choice'),
  }
}

/** On a client, the variable is the HubNet tag, which is on line `tagAt`. */
function readNames(fields: Fields, dialect: Dialect, tagAt: number): Pick<SliderWidget, 'label' | 'variable'> {
  if (dialect.isClient) return { label: fields.escaped(6) || null, variable: fields.escaped(tagAt) }
  return { label: fields.optional(6), variable: fields.optional(7)?.trim() ?? '' }
}

function readInput(fields: Fields, box: Box): InputWidget {
  const inputType = fields.oneOf(10, 'type', INPUT_TYPES, 'string')
  const isNumeric = inputType === 'number' || inputType === 'color'
  const readNumber = (): number => (fields.optional(7) === null ? 0 : fields.number(7, 'value'))
  return {
    type: 'input',
    ...box,
    variable: fields.optional(6)?.trim() ?? '',
    inputType,
    value: isNumeric ? readNumber() : fields.escaped(7),
    multiline: fields.flag(9, 'multi-line flag', false),
  }
}

function readMonitor(fields: Fields, box: Box): MonitorWidget {
  return {
    type: 'monitor',
    ...box,
    label: fields.optional(6),
    code: fields.escaped(7),
    precision: fields.integer(8, 'decimal places', 17),
    fontSize: fields.integer(10, 'font size', 11),
  }
}

function readNote(fields: Fields, box: Box): NoteWidget {
  return {
    type: 'note',
    ...box,
    text: fields.escaped(6),
    fontSize: fields.integer(7, 'font size', 11),
    color: fields.number(8, 'color', 0),
    transparent: fields.flag(9, 'transparency', false),
  }
}

function readOutput(fields: Fields, box: Box): OutputWidget {
  return { type: 'output', ...box, fontSize: fields.integer(6, 'font size', 12) }
}
