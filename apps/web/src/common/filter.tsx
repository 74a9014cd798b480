import type { ReactNode } from 'react'

interface FilterProps {
  label: string
  /** Each a value and its label. */
  options: string[][]
  value: string
  onChange: (value: string) => void
}

/** A choice whose options explain themselves, so that its label is for screen readers only. */
export function Filter({ label, options, value, onChange }: FilterProps): ReactNode {
  return (
    <select className="field" aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {options.map(([each, name]) => (
        <option key={each} value={each}>
          {name}
        </option>
      ))}
    </select>
  )
}
