import type { Model, Widget } from '@bale/model'
import type { ComponentProps, ReactNode } from 'react'
import { TextField } from '../../common/fields.tsx'
import type { Includes } from '../editor/model-code.ts'
import { withVariable } from '../interface/widget-edits.ts'
import type { Side } from '../use-desk.ts'

/** What the fields of one kind of widget are given. */
export interface FieldsProps<Edited extends Widget> {
  widget: Edited
  change: (changes: Partial<Edited>) => void
  side: Side
  /** What a code field checks its text against. */
  context: { model: Model; includes: Includes }
}

interface NumberFieldProps extends Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> {
  value: number
  onChange: (value: number) => void
}

/** It keeps whatever is typed, such as a lone minus. The browser refuses to submit what is no number. */
export function NumberField({ value, onChange, ...input }: NumberFieldProps): ReactNode {
  return (
    <TextField
      type="number"
      step="any"
      required
      {...(input.readOnly ? { value } : { defaultValue: value })}
      key={input.readOnly ? 'shown' : 'typed'}
      onChange={({ target }) => Number.isFinite(target.valueAsNumber) && onChange(target.valueAsNumber)}
      {...input}
    />
  )
}

export function FontSizeField(props: Pick<NumberFieldProps, 'value' | 'onChange'>): ReactNode {
  return <NumberField label="Font size" min={1} max={200} step={1} {...props} />
}

interface OptionalTextProps extends Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> {
  value: string | null | undefined
  onChange: (text: string | null) => void
}

export function OptionalText({ value, onChange, ...input }: OptionalTextProps): ReactNode {
  return <TextField value={value ?? ''} onChange={({ target }) => onChange(target.value || null)} {...input} />
}

export const TAG_HINT = 'Students see this, and the code knows the widget by it. Capitals matter.'

export function VariableField<Named extends Widget & { variable: string }>(props: FieldsProps<Named>): ReactNode {
  const { widget, change, side } = props
  return (
    <TextField
      label={side === 'widgets' ? 'Global variable' : 'Tag'}
      hint={side === 'clientWidgets' && TAG_HINT}
      required
      autoCapitalize="off"
      spellCheck={false}
      value={widget.variable}
      onChange={({ target }) => change(withVariable(widget, target.value))}
    />
  )
}
