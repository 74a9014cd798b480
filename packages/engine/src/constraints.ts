import { Type, type TypeSet } from '@bale/lang'
import type { ChooserWidget, InputWidget, SliderWidget, SwitchWidget, Widget } from '@bale/model'
import { raise } from './errors.ts'
import { equals } from './values/equality.ts'
import { formatValue } from './values/format.ts'
import { typeOf, type Value } from './values/value.ts'

export type VariableWidget = SliderWidget | SwitchWidget | ChooserWidget | InputWidget

export function hasVariable(widget: Widget): widget is VariableWidget {
  return 'variable' in widget && widget.variable !== ''
}

export function savedValue(widget: VariableWidget): Value {
  if (widget.type === 'switch') return widget.on
  return widget.type === 'chooser' ? (widget.choices[widget.selected] ?? widget.choices[0] ?? 0) : widget.value
}

/** What a widget lets its global hold. A slider's range is no limit. */
export interface Constraint {
  /** Values of these types need no check. */
  alwaysAllows: TypeSet
  /** @throws RuntimeError */
  check(value: Value): void
}

export function constraintOf(widget: VariableWidget): Constraint {
  if (widget.type === 'chooser') return oneOf(widget.choices)
  if (widget.type === 'switch') return ofType(Type.boolean, 'a boolean')
  const isText = widget.type === 'input' && widget.inputType !== 'number' && widget.inputType !== 'color'
  return isText ? ofType(Type.string, 'a string') : ofType(Type.number, 'a number')
}

function ofType(type: TypeSet, name: string): Constraint {
  return {
    alwaysAllows: type,
    check(value) {
      if (typeOf(value) !== type) raise(`Value must be ${name}.`)
    },
  }
}

function oneOf(choices: readonly Value[]): Constraint {
  return {
    alwaysAllows: 0,
    check(value) {
      if (!choices.some((choice) => equals(choice, value)))
        raise(`Value must be one of: ${formatValue(choices, 'readable')}`)
    },
  }
}
