import type { Literal, PlotWidget, Widget } from '@bale/model'
import { raise } from '../errors.ts'
import { equals } from '../values/equality.ts'
import { formatValue } from '../values/format.ts'
import type { Value } from '../values/value.ts'

export const ALL_PLOTS = 'ALL PLOTS'
export const VIEW = 'VIEW'

const MAX_SHOWN_LENGTH = 20_000
/** Widgets with no name of their own make their type a valid tag. */
const TYPE_TAGS = { view: VIEW, button: 'BUTTON', note: 'TEXTBOX', output: 'OUTPUT' }

/** The widgets that every client has, by tag. Tags are case-sensitive, and widgets may share one. */
export class ClientInterface {
  private readonly byTag = new Map<string, number[]>([[ALL_PLOTS, []]])

  constructor(readonly widgets: readonly Widget[]) {
    widgets.forEach((widget, index) => {
      const tag = tagOf(widget)
      this.byTag.set(tag, [...(this.byTag.get(tag) ?? []), index])
    })
  }

  /** The indices of the widgets with this tag. */
  receiversOf(tag: string): readonly number[] {
    return this.byTag.get(tag) ?? raise(`${tag} is not a valid tag on the client.`)
  }

  plotNamed(name: string): PlotWidget | undefined {
    return this.widgets.find((widget): widget is PlotWidget => widget.type === 'plot' && widget.name === name)
  }
}

function tagOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable
  if (widget.type === 'monitor') return widget.label ?? widget.code
  return widget.type === 'plot' ? widget.name : TYPE_TAGS[widget.type]
}

export function shownText(value: Value): string {
  const text = formatValue(value)
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text
}

/** What a widget shows when sent this value, or undefined if it ignores it. */
export function valueShown(widget: Widget, value: Value): Literal | undefined {
  switch (widget.type) {
    case 'monitor':
      return shownText(value)
    case 'input':
      return typeof value === 'number' ? value : shownText(value)
    case 'slider':
      return typeof value === 'number' ? value : undefined
    case 'switch':
      return typeof value === 'boolean' ? value : undefined
    case 'chooser':
      return widget.choices.find((choice) => equals(choice, value))
    default:
      return undefined
  }
}

export function savedValue(widget: Widget): Literal {
  if (widget.type === 'switch') return widget.on
  if (widget.type === 'chooser') return widget.choices[widget.selected] ?? ''
  return 'value' in widget ? widget.value : ''
}
