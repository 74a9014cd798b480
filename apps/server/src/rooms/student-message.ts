import { isDeepStrictEqual } from 'node:util'
import type { Literal, SliderWidget, Widget } from '@bale/model'
import type { LogEvent, StudentAction } from '@bale/protocol'
import { RequestError } from '../api-error.ts'

export interface StudentMessage {
  tag: string
  value: Literal
}

/** The HubNet message for an action. @throws RequestError unless the client interface could have sent it. */
export function studentMessage(action: StudentAction, widgets: readonly Widget[]): StudentMessage {
  const widget = widgets.at(action.widget)
  if (action.type === 'press' && widget?.type === 'button') return { tag: widget.label ?? widget.code, value: false }
  if (action.type === 'click' && widget?.type === 'view') {
    return { tag: action.down ? 'View' : 'Mouse Up', value: [action.x, action.y] }
  }
  if (action.type === 'set' && widget && 'variable' in widget) {
    if (accepts(widget, action.value)) return { tag: widget.variable, value: action.value }
    throw new RequestError('bad-request', `${widget.variable} cannot take that value.`)
  }
  throw new RequestError('bad-request', 'The activity has no such control.')
}

/** For the log. */
export function describeAction(
  action: StudentAction,
  { tag, value }: StudentMessage,
): Pick<LogEvent, 'type' | 'name' | 'value'> {
  if (action.type === 'press') return { type: action.type, name: tag }
  return { type: action.type, name: tag, value: typeof value === 'object' ? JSON.stringify(value) : value }
}

function accepts(widget: Extract<Widget, { variable: string }>, value: Literal): boolean {
  switch (widget.type) {
    case 'slider':
      return typeof value === 'number' && isInRange(widget, value)
    case 'switch':
      return typeof value === 'boolean'
    case 'chooser':
      return widget.choices.some((choice) => isDeepStrictEqual(choice, value))
    case 'input':
      if (widget.inputType === 'color') return typeof value === 'number' && value >= 0 && value < 140
      return typeof value === (widget.inputType === 'number' ? 'number' : 'string')
  }
}

function isInRange(slider: SliderWidget, value: number): boolean {
  const ends = [Number(slider.min), Number(slider.max)]
  return value >= Math.min(...ends) && value <= Math.max(...ends)
}
