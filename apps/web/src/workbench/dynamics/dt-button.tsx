import { formatNumber, parseNumber } from '@bale/model'
import { type ReactNode, useState } from 'react'
import { TextField } from '../../common/fields.tsx'
import { fieldText } from '../../common/modal.tsx'
import { DiagramDialog } from './diagram-dialog.tsx'

export function DtButton({ dt, onChange }: { dt: number; onChange: (dt: number) => void }): ReactNode {
  const [isOpen, setOpen] = useState(false)

  function save(fields: FormData): string | null {
    const typed = parseNumber(fieldText(fields, 'dt'))
    if (typed === null || typed <= 0) return 'dt has to be a number above 0, such as 0.01.'
    onChange(typed)
    return null
  }

  return (
    <>
      <button
        type="button"
        className="button"
        title="Change the time step"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        dt = {formatNumber(dt)}
      </button>
      {isOpen && (
        <DiagramDialog title="Time step" onSave={save} onClose={() => setOpen(false)}>
          <TextField
            label="dt"
            name="dt"
            inputMode="decimal"
            autoComplete="off"
            defaultValue={formatNumber(dt)}
            hint="How many ticks one step covers. A smaller step is more accurate, and slower. It applies from the next setup."
            onFocus={({ target }) => target.select()}
          />
        </DiagramDialog>
      )}
    </>
  )
}
