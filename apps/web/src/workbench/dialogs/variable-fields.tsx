/** The fields of the widgets that hold a global variable, or on a client send their value. */
import { type ChooserWidget, type InputWidget, isSame, type SliderWidget, type SwitchWidget } from '@bale/model'
import { type ReactNode, useState } from 'react'
import { CheckField, SelectField, TextArea } from '../../common/fields.tsx'
import { ColorField } from '../colors/color-field.tsx'
import { CodeField } from '../editor/code-field.tsx'
import { readChoices, writeChoices } from './choices.ts'
import { type FieldsProps, NumberField, OptionalText, VariableField } from './fields.tsx'

const BOUNDS = [
  ['min', 'Minimum'],
  ['step', 'Increment'],
  ['max', 'Maximum'],
] as const

const INPUT_TYPES: Record<InputWidget['inputType'], string> = {
  number: 'Number',
  string: 'String',
  reporter: 'String (reporter)',
  commands: 'String (commands)',
  color: 'Color',
}

export function SliderFields(props: FieldsProps<SliderWidget>): ReactNode {
  const { widget, change, side, context } = props
  return (
    <>
      <VariableField {...props} />
      <div className="stack tight">
        <div className="widget-fields">
          {BOUNDS.map(([bound, label]) => {
            const set = (value: string | number): void => change({ [bound]: String(value) })
            return side === 'widgets' ? (
              <CodeField key={bound} label={label} kind="reporter" value={widget[bound]} onChange={set} {...context} />
            ) : (
              <NumberField key={bound} label={label} value={Number(widget[bound])} onChange={set} />
            )
          })}
        </div>
        {side === 'widgets' && <small className="soft">Each may be a number or a reporter, such as max-pxcor.</small>}
      </div>
      <div className="widget-fields">
        <NumberField label="Value" value={widget.value} onChange={(value) => change({ value })} />
        <OptionalText label="Units" value={widget.units} onChange={(units) => change({ units })} />
      </div>
      <CheckField
        label="Vertical"
        checked={widget.vertical}
        onChange={({ target }) => change({ vertical: target.checked, width: widget.height, height: widget.width })}
      />
    </>
  )
}

export function SwitchFields(props: FieldsProps<SwitchWidget>): ReactNode {
  const { widget, change } = props
  return (
    <>
      <VariableField {...props} />
      <CheckField label="On" checked={widget.on} onChange={({ target }) => change({ on: target.checked })} />
    </>
  )
}

export function ChooserFields(props: FieldsProps<ChooserWidget>): ReactNode {
  const { widget, change } = props
  const [chosen] = useState(widget.choices.at(widget.selected))

  function takeChoices(area: HTMLTextAreaElement): void {
    const read = readChoices(area.value)
    area.setCustomValidity('problem' in read ? read.problem : '')
    if ('problem' in read) return
    const { choices } = read
    change({
      choices,
      selected: Math.max(
        0,
        choices.findIndex((choice) => isSame(choice, chosen)),
      ),
    })
  }

  return (
    <>
      <VariableField {...props} />
      <TextArea
        label="Choices"
        hint={'One on each line: "text in quotes", numbers, true, false or [lists].'}
        className="field literal-text"
        required
        rows={6}
        spellCheck={false}
        defaultValue={writeChoices(widget.choices)}
        onChange={({ target }) => takeChoices(target)}
      />
    </>
  )
}

export function InputFields(props: FieldsProps<InputWidget>): ReactNode {
  const { widget, change } = props

  function setType(inputType: InputWidget['inputType']): void {
    const isText = inputType !== 'number' && inputType !== 'color'
    const text = typeof widget.value === 'string' ? widget.value : ''
    change({ inputType, value: isText ? text : 0, multiline: isText && widget.multiline })
  }

  return (
    <>
      <VariableField {...props} />
      <SelectField
        label="Type"
        value={widget.inputType}
        onChange={({ target }) => setType(target.value as InputWidget['inputType'])}
      >
        {Object.entries(INPUT_TYPES).map(([type, name]) => (
          <option key={type} value={type}>
            {name}
          </option>
        ))}
      </SelectField>
      <InputValue {...props} />
      {typeof widget.value === 'string' && (
        <CheckField
          label="Multi-line"
          checked={widget.multiline}
          onChange={({ target }) => change({ multiline: target.checked })}
        />
      )}
    </>
  )
}

function InputValue({ widget: { inputType, value }, change, context }: FieldsProps<InputWidget>): ReactNode {
  const field = { label: 'Value', onChange: (next: string | number) => change({ value: next }) }
  if (typeof value === 'number') {
    return inputType === 'color' ? <ColorField value={value} {...field} /> : <NumberField value={value} {...field} />
  }
  if (inputType === 'string') {
    return <TextArea label="Value" rows={2} value={value} onChange={({ target }) => field.onChange(target.value)} />
  }
  const kind = inputType === 'reporter' ? 'reporter' : 'command'
  return <CodeField key={kind} kind={kind} rows={2} value={value} {...field} {...context} />
}
