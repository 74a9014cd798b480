import { MAX_NAME_LENGTH } from '@bale/protocol'
import type { Seat } from '@bale/widgets'
import { Pencil, X } from 'lucide-react'
import { memo, type ReactNode, useEffect, useRef, useState } from 'react'
import { TextField } from '../common/fields.tsx'
import { IconButton } from '../common/icon-button.tsx'
import { fieldText, Modal } from '../common/modal.tsx'
import { Waiting } from '../common/waiting.tsx'
import type { RoomConnection } from '../console/room-connection.ts'
import { type SeatChoice, useSeat } from './use-seat.ts'

interface StudentPaneProps {
  choice: SeatChoice
  connection: RoomConnection
  onChoose: (choice: SeatChoice | undefined) => void
}

/** A student's screen beside the console: one that the teacher watches, or the teacher's own. */
export const StudentPane = memo(function StudentPane({ choice, connection, onChoose }: StudentPaneProps): ReactNode {
  const { seat, ending } = useSeat(connection.auth, choice)
  const [renaming, setRenaming] = useState(false)
  const pane = useRef<HTMLElement>(null)
  const { watch } = choice
  const hasScreen = seat?.screen !== undefined

  // On a narrow screen the pane opens out of sight.
  useEffect(() => {
    if (hasScreen) pane.current?.scrollIntoView({ block: 'nearest' })
  }, [hasScreen])

  function rename(name: string, to: string): void {
    connection.send({ type: 'rename', name, to }, (taken) => taken && onChoose({ watch: to }))
    setRenaming(false)
  }

  return (
    <aside ref={pane} className="student-pane" aria-label="Student’s screen" tabIndex={0}>
      <header>
        <h2>
          {watch === undefined ? (
            'You, as a student'
          ) : (
            <>
              What <bdi>{watch}</bdi> sees
            </>
          )}
        </h2>
        {watch !== undefined && seat && (
          <button className="button quiet" onClick={() => setRenaming(true)}>
            <Pencil aria-hidden /> Rename
          </button>
        )}
        <IconButton label="Close this screen" onClick={() => onChoose(undefined)}>
          <X aria-hidden />
        </IconButton>
      </header>
      <div className="stack">
        {ending && <p className="soft">{watch === undefined ? ending.message : 'This student is no longer here.'}</p>}
        {!ending && (seat?.screen ? <StudentScreen seat={seat} /> : <Waiting>Fetching the screen…</Waiting>)}
      </div>
      {renaming && watch !== undefined && (
        <RenameDialog name={watch} onRename={(to) => rename(watch, to)} onCancel={() => setRenaming(false)} />
      )}
    </aside>
  )
})

function StudentScreen({ seat }: { seat: Seat }): ReactNode {
  const { screen, alerts, refusal, messages } = seat
  return (
    <>
      {seat.notices.inputPaused && <p className="soft">Input is paused.</p>}
      {alerts.length > 0 && (
        <div className="card pane-alert row spread" role="alert">
          <span>{alerts[0]}</span>
          <button className="button" onClick={() => seat.dismissAlert()}>
            OK
          </button>
        </div>
      )}
      {screen && (
        <bale-interface
          state={{ ...screen, readOnly: seat.isReadOnly }}
          onwidget-action={(event) => seat.act(event.detail)}
        />
      )}
      {refusal && <p className="problem">{refusal}</p>}
      {messages && <bale-text-log label="Messages" text={messages.trimEnd()} />}
    </>
  )
}

function RenameDialog(props: { name: string; onRename: (to: string) => void; onCancel: () => void }): ReactNode {
  const { name, onRename, onCancel } = props
  return (
    <Modal
      title="Rename this student"
      onCancel={onCancel}
      onSubmit={(fields) => onRename(fieldText(fields, 'to').trim())}
    >
      <TextField
        label="New name"
        hint="The model knows students by name, so it takes them for a newcomer: most activities start them afresh."
        name="to"
        required
        autoComplete="off"
        maxLength={MAX_NAME_LENGTH}
        defaultValue={name}
      />
      <div className="dialog-buttons">
        <button className="button primary">Rename</button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}
