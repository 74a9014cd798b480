import type { Widget } from '@bale/model'
import { labelOrCode } from '@bale/widgets'
import { X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { IconButton } from '../common/icon-button.tsx'
import type { RoomProps } from './room-connection.ts'

/** Runtime errors and refused actions. They float over the interface and leave the room running. */
export function Problems({ room, connection, refusal }: RoomProps & { refusal: string }): ReactNode {
  return (
    <div className="problems">
      <div>
        {room.errors.map((error) => (
          <Problem key={JSON.stringify(error)} onDismiss={() => connection.dismiss(error)}>
            <strong>{errorTitle(error.widget === undefined ? undefined : room.widgets[error.widget])}</strong>
            <p>{error.message}</p>
            {error.stack && <pre tabIndex={0}>{error.stack}</pre>}
          </Problem>
        ))}
        {refusal && <Problem onDismiss={() => connection.refuse('')}>{refusal}</Problem>}
      </div>
    </div>
  )
}

function Problem({ onDismiss, children }: { onDismiss: () => void; children: ReactNode }): ReactNode {
  return (
    <div className="problem" role="alert">
      <div>{children}</div>
      <IconButton label="Dismiss" onClick={onDismiss}>
        <X aria-hidden />
      </IconButton>
    </div>
  )
}

function errorTitle(widget?: Widget): string {
  if (widget?.type === 'button') return `An error stopped “${labelOrCode(widget)}”. The room is still running.`
  if (widget?.type === 'plot') return `The plot “${widget.name}” has an error.`
  return 'The model ran into an error. The room is still running.'
}

export function ConversionNotes({ notes }: { notes: string[] }): ReactNode {
  const [dismissed, setDismissed] = useState(false)
  if (notes.length === 0 || dismissed) return null
  return (
    <div className="conversion">
      <details>
        <summary>
          Parts of this model were converted or left out as it opened. See which; your file is untouched.
        </summary>
        <ul>
          {notes.map((note, index) => (
            <li key={index}>{note}</li>
          ))}
        </ul>
      </details>
      <IconButton label="Dismiss the notes" onClick={() => setDismissed(true)}>
        <X aria-hidden />
      </IconButton>
    </div>
  )
}
