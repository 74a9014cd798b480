import type { JoinLink } from '@bale/protocol'
import { CircleDot, CloudOff, Presentation } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import type { RoomProps } from '../console/room-connection.ts'
import { rememberRoom } from '../my-rooms/known-rooms.ts'
import { Projector } from './projector.tsx'
import { RecordsDialog } from './records-dialog.tsx'
import './room-tools.css'

/** The header's tools for any room, with or without students. */
export function RoomTools({ room, connection, link }: RoomProps & { link: JoinLink }): ReactNode {
  const [shown, setShown] = useState<'projector' | 'records'>()
  const close = (): void => setShown(undefined)
  const kept = [room.recording.on && 'Recording', room.log.loggers.length > 0 && 'Logging'].filter(Boolean)

  useEffect(() => rememberRoom(connection.auth), [connection])

  return (
    <div className="room-tools">
      {room.unsaved && (
        <span className="unsaved" role="status" title="The lesson goes on, but a restart of the server would lose it.">
          <CloudOff aria-hidden /> <span className="tool-name">Not being saved</span>
        </span>
      )}
      <button className="button quiet" title="Fill the screen with the view" onClick={() => setShown('projector')}>
        <Presentation aria-hidden /> <span className="tool-name">Projector</span>
      </button>
      <button
        className={kept.length > 0 ? 'button quiet danger' : 'button quiet'}
        title="Record the lesson, or log it for research"
        onClick={() => setShown('records')}
      >
        <CircleDot aria-hidden /> <span className="tool-name">{kept[0] || 'Record'}</span>
      </button>
      {shown === 'projector' && <Projector room={room} connection={connection} link={link} onClose={close} />}
      {shown === 'records' && <RecordsDialog room={room} connection={connection} onClose={close} />}
    </div>
  )
}
