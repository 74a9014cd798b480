import type { JoinLink } from '@bale/protocol'
import { type ReactNode, useState } from 'react'
import '../common/layout.css'
import { QrCode, StudentLink } from '../console/join.tsx'
import type { RoomProps } from '../console/room-connection.ts'
import { ClassControls } from './class-controls.tsx'
import './class-panel.css'
import { Roster } from './roster.tsx'
import { Sharing } from './sharing.tsx'
import { StudentPane } from './student-pane.tsx'
import type { SeatChoice } from './use-seat.ts'

interface ClassPanelProps extends RoomProps {
  link: JoinLink
  onChooseLink: (index: number) => void
}

/** The control center: how to join, who has, and what they may see and do. */
export function ClassPanel({ room, connection, link, onChooseLink }: ClassPanelProps): ReactNode {
  const [shown, setShown] = useState<SeatChoice>()
  return (
    <div className="class-side">
      {shown && <StudentPane key={shown.watch ?? ''} choice={shown} connection={connection} onChoose={setShown} />}
      <aside className="class-panel" aria-label="Class">
        <section className="invitation">
          <QrCode link={link} />
          <StudentLink link={link} />
          {room.joinLinks.length > 1 && (
            <select
              className="field"
              aria-label="Network address"
              onChange={({ target }) => onChooseLink(target.selectedIndex)}
            >
              {room.joinLinks.map(({ url }) => (
                <option key={url}>{new URL(url).host}</option>
              ))}
            </select>
          )}
        </section>
        <Roster students={room.students} connection={connection} watched={shown?.watch} onChoose={setShown} />
        <ClassControls room={room} connection={connection} onTry={() => setShown({})} />
        <Sharing room={room} connection={connection} />
      </aside>
    </div>
  )
}
