import { MAX_STUDENT_TEXT_LENGTH } from '@bale/protocol'
import { type ReactNode, useState } from 'react'
import type { RoomProps } from '../console/room-connection.ts'

/** What the class is shown: the view, the plots and the teacher's messages. */
export function Sharing({ room, connection }: RoomProps): ReactNode {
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
