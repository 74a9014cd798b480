import { type ComponentProps, type ReactNode, useId } from 'react'
import './fields.css'

interface Labelled {
  label: string
  hint?: ReactNode
}

interface ControlNames {
  id: string
  'aria-describedby'?: string
}

/** Puts a label above any control, and a hint below. */
export function Field({
  label,
  hint,
  children,
}: Labelled & { children: (names: ControlNames) => ReactNode }): ReactNode {
  const id = useId()
  const hintId = hint ? `${id}-hint` : undefined
  return (
    <div className="labelled-field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hintId })}
      {hint && <small id={hintId}>{hint}</small>}
    </div>
  )
}

export function TextField({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(names) => <input className="field" {...names} {...input} />}
    </Field>
  )
}

export function TextArea({ label, hint, ...area }: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(names) => <textarea className="field" rows={3} {...names} {...area} />}
    </Field>
  )
}

export function SelectField({ label, hint, ...select }: Labelled & ComponentProps<'select'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(names) => <select className="field" {...names} {...select} />}
    </Field>
  )
}

/** A checkbox, or with `type="radio"` one of a `Choices`. */
export function CheckField({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  const id = useId()
  const hintId = hint ? `${id}-hint` : undefined
  return (
    <div className="check-field">
      <input type="checkbox" id={id} aria-describedby={hintId} {...input} />
      <label htmlFor={id}>{label}</label>
      {hint && <small id={hintId}>{hint}</small>}
    </div>
  )
}

export interface Choice<Value> extends Labelled {
  value: Value
  disabled?: boolean
}

interface ChoicesProps<Value> {
  legend: string
  /** For a form that reads its fields by name. */
  name?: string
  choices: Choice<Value>[]
  value: Value
  onChange: (value: Value) => void
}

export function Choices<Value extends string>(props: ChoicesProps<Value>): ReactNode {
  const id = useId()
  const { legend, name = id, choices, value, onChange } = props
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {choices.map((choice) => (
        <CheckField
          key={choice.value}
          {...choice}
          type="radio"
          name={name}
          checked={choice.value === value}
          onChange={() => onChange(choice.value)}
        />
      ))}
    </fieldset>
  )
}
