import type { SourceRange } from '@bale/lang'
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { Modal } from '../../common/modal.tsx'
import type { Place } from './places.ts'

interface PlacePickerProps {
  title: string
  places: Place[]
  /** Shown if there are none at all. */
  empty: string
  onPick: (range: SourceRange) => void
  onCancel: () => void
}

/** A list of places in the code, which typing narrows. */
export function PlacePicker({ title, places, empty, onPick, onCancel }: PlacePickerProps): ReactNode {
  const id = useId()
  const [filter, setFilter] = useState('')
  const [active, setActive] = useState(0)
  const shown = places.filter(({ label }) => label.toLowerCase().includes(filter.trim().toLowerCase()))

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (!step || shown.length === 0) return
    event.preventDefault()
    const next = (active + step + shown.length) % shown.length
    setActive(next)
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' })
  }

  return (
    <Modal
      title={title}
      className="place-picker"
      onCancel={onCancel}
      onSubmit={() => shown[active] && onPick(shown[active].range)}
    >
      <input
        className="field"
        role="combobox"
        aria-label="Filter"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        placeholder="Type to filter"
        autoCapitalize="off"
        value={filter}
        onChange={({ target }) => {
          setFilter(target.value)
          setActive(0)
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label={title} tabIndex={-1} hidden={shown.length === 0}>
        {shown.map(({ label, where, range }, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => onPick(range)}
          >
            <code>{label}</code>
            <span className="soft">{where}</span>
          </div>
        ))}
      </div>
      {shown.length === 0 && <p className="soft">{places.length === 0 ? empty : 'Nothing matches.'}</p>}
      <div className="dialog-buttons">
        <button type="button" className="button" onClick={onCancel}>
          Close
        </button>
      </div>
    </Modal>
  )
}
