import { type JoinLink, MAX_STUDENT_TEXT_LENGTH } from '@bale/protocol'
import { X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { IconButton } from '../common/icon-button.tsx'
import './class-panel.css'
import { QrCode, StudentLink } from './join.tsx'
import type { RoomProps } from './room-connection.ts'

interface ClassPanelProps extends RoomProps {
  link: JoinLink
  onChooseLink: (index: number) => void
}

/** How to join, who has, and what they are shown. */
export function ClassPanel({ room, connection, link, onChooseLink }: ClassPanelProps): ReactNode {
  return (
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
      <Students room={room} connection={connection} />
      <Sharing room={room} connection={connection} />
    </aside>
  )
}

function Students({ room: { students }, connection }: RoomProps): ReactNode {
  return (
    <section className="students">
      <h2>
        Students <span className="count">{students.length}</span>
      </h2>
      {students.length === 0 && <p className="soft">Nobody is here yet. Show your class the code above.</p>}
      <ul className="plain-list" aria-label="Students">
        {students.map(({ name, connected }) => (
          <li key={name} className={connected ? 'here' : 'away'}>
            <bdi>{name}</bdi>
            {!connected && <small>away</small>}
            <IconButton label={`Remove ${name}`} onClick={() => connection.send({ type: 'kick', name })}>
              <X aria-hidden />
            </IconButton>
          </li>
        ))}
      </ul>
    </section>
  )
}

function Sharing({ room, connection }: RoomProps): ReactNode {
  const [text, setText] = useState('')
  const mirroring = [
    { widgetType: 'view', field: 'view', on: room.mirrorView },
    { widgetType: 'plot', field: 'plots', on: room.mirrorPlots },
  ].filter(({ widgetType }) => room.clientWidgets.some((widget) => widget.type === widgetType))

  return (
    <section className="sharing">
      {mirroring.map(({ field, on }) => (
        <label key={field}>
          <input type="checkbox" checked={on} onChange={() => connection.send({ type: 'mirror', [field]: !on })} />
          Share the {field}
        </label>
      ))}
      <form
        onSubmit={(event) => {
          event.preventDefault()
          if (text.trim() !== '' && connection.send({ type: 'broadcast', text })) setText('')
        }}
      >
        <input
          className="field"
          aria-label="Message the class"
          placeholder="Message the class"
          maxLength={MAX_STUDENT_TEXT_LENGTH}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="button">Send</button>
      </form>
    </section>
  )
}
