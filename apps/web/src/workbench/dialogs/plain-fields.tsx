/** The fields of the widgets that hold no variable and need little. */
import type { AgentKindName, ButtonWidget, MonitorWidget, NoteWidget, OutputWidget } from '@bale/model'
import type { ReactNode } from 'react'
import { CheckField, SelectField, TextArea } from '../../common/fields.tsx'
import { ColorField } from '../colors/color-field.tsx'
import { CodeField } from '../editor/code-field.tsx'
import { type FieldsProps, FontSizeField, NumberField, OptionalText, TAG_HINT } from './fields.tsx'

const AGENTS: Record<AgentKindName, string> = {
  observer: 'observer',
  turtle: 'turtles',
  patch: 'patches',
  link: 'links',
}

export function ButtonFields({ widget, change, side, context }: FieldsProps<ButtonWidget>): ReactNode {
  const actionKey = (
    <OptionalText
      label="Action key"
      maxLength={1}
      value={widget.actionKey}
      onChange={(key) => change({ actionKey: key })}
    />
  )
  if (side === 'clientWidgets') {
    return (
      <>
        <OptionalText
          label="Tag"
          hint={TAG_HINT}
          required
          value={widget.label}
          onChange={(label) => change({ label })}
        />
        {actionKey}
      </>
    )
  }
  return (
    <>
      <CodeField
        label="Commands"
        kind="command"
        runBy={widget.agentKind}
        rows={3}
        autoFocus
        value={widget.code}
        onChange={(code) => change({ code })}
        {...context}
      />
      <div className="widget-fields">
        <OptionalText label="Display name" value={widget.label} onChange={(label) => change({ label })} />
        <SelectField
          label="Run by"
          value={widget.agentKind}
          onChange={({ target }) => change({ agentKind: target.value as AgentKindName })}
        >
          {Object.entries(AGENTS).map(([kind, name]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </SelectField>
        {actionKey}
      </div>
      <div className="widget-checks">
        <CheckField
          label="Forever"
          checked={widget.forever}
          onChange={({ target }) => change({ forever: target.checked })}
        />
        <CheckField
          label="Disable until ticks start"
          checked={widget.disabledUntilTicks}
          onChange={({ target }) => change({ disabledUntilTicks: target.checked })}
        />
      </div>
    </>
  )
}

export function MonitorFields({ widget, change, side, context }: FieldsProps<MonitorWidget>): ReactNode {
  const name = { value: widget.label, onChange: (label: string | null) => change({ label }) }
  if (side === 'clientWidgets') return <OptionalText label="Tag" hint={TAG_HINT} required {...name} />
  return (
    <>
      <CodeField
        label="Reporter"
        kind="reporter"
        rows={2}
        autoFocus
        value={widget.code}
        onChange={(code) => change({ code })}
        {...context}
      />
      <div className="widget-fields">
        <OptionalText label="Display name" {...name} />
        <NumberField
          label="Decimal places"
          min={-17}
          max={17}
          step={1}
          value={widget.precision}
          onChange={(precision) => change({ precision })}
        />
        <FontSizeField value={widget.fontSize} onChange={(fontSize) => change({ fontSize })} />
      </div>
    </>
  )
}

export function NoteFields({ widget, change }: FieldsProps<NoteWidget>): ReactNode {
  return (
    <>
      <TextArea
        label="Text"
        required
        rows={4}
        value={widget.text}
        onChange={({ target }) => change({ text: target.value })}
      />
      <div className="widget-fields">
        <FontSizeField value={widget.fontSize} onChange={(fontSize) => change({ fontSize })} />
        <ColorField label="Text color" value={widget.color} onChange={(color) => change({ color })} />
      </div>
      <CheckField
        label="Transparent background"
        checked={widget.transparent}
        onChange={({ target }) => change({ transparent: target.checked })}
      />
    </>
  )
}

export function OutputFields({ widget, change }: FieldsProps<OutputWidget>): ReactNode {
  return <FontSizeField value={widget.fontSize} onChange={(fontSize) => change({ fontSize })} />
}
