import type { JoinLink } from '@bale/protocol'
import { Maximize } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { Modal } from '../common/modal.tsx'
import { joinAddress, QrCode } from '../console/join.tsx'
import type { RoomProps } from '../console/room-connection.ts'
import { useTeacherInterface } from '../console/use-teacher-interface.ts'

/** The view or a plot as large as the screen allows, with how to join and the buttons that run the model. */
export function Projector({
  room,
  connection,
  link,
  onClose,
}: RoomProps & { link: JoinLink; onClose: () => void }): ReactNode {
  const { state, act } = useTeacherInterface({ room, connection })
  const widgets = room.widgets.map((widget, index) => ({ widget, index }))
  const plots = widgets.flatMap(({ widget, index }) => (widget.type === 'plot' ? { name: widget.name, index } : []))
  const foreverButtons = widgets.filter(({ widget }) => widget.type === 'button' && widget.forever)
  const view = room.widgets.findIndex((widget) => widget.type === 'view')
  const [projected, setProjected] = useState(view)
  // The console's own notices are hidden behind this screen.
  const trouble = connection.getStatus().connectionLost ? 'Reconnecting…' : room.errors.at(-1)?.message

  useEffect(() => () => void (document.fullscreenElement && document.exitFullscreen()), [])

  return (
    <Modal title={room.title} className="projector" onCancel={onClose} onSubmit={onClose}>
      <bale-lone-widget className="projected" state={state} index={projected} onwidget-action={act} />
      <div className="projector-notes">
        {room.clientWidgets.length > 0 && <Invitation room={room} link={link} />}
        {room.ticks !== null && <p className="soft">Tick {Math.floor(room.ticks)}</p>}
        {trouble && (
          <p className="problem small" role="alert">
            {trouble}
          </p>
        )}
      </div>
      <div className="row">
        {foreverButtons.map(({ index }) => (
          <bale-lone-widget
            key={index}
            className="projector-button"
            state={state}
            index={index}
            onwidget-action={act}
          />
        ))}
        {plots.length > 0 && (
          <select className="field" aria-label="Show" onChange={({ target }) => setProjected(Number(target.value))}>
            {[{ name: 'The view', index: view }, ...plots].map(({ name, index }) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        )}
        {document.fullscreenEnabled && (
          <button type="button" className="button" onClick={() => void document.documentElement.requestFullscreen()}>
            <Maximize aria-hidden /> Full screen
          </button>
        )}
        <button className="button">Back to the console</button>
      </div>
    </Modal>
  )
}

function Invitation({ room, link }: Pick<RoomProps, 'room'> & { link: JoinLink }): ReactNode {
  const count = room.students.length
  const states = [`${count} joined`, room.locked && 'room locked', room.inputPaused && 'input paused']
  return (
    <>
      <p>
        Join at <b>{joinAddress(room.code, link)}</b> with code <strong>{room.code}</strong>
      </p>
      <QrCode link={link} />
      <p>{states.filter(Boolean).join(' · ')}</p>
    </>
  )
}
