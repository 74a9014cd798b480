import { type Logger, LOGGERS } from '@bale/protocol'
import { type ReactNode, useState } from 'react'
import { CheckField } from '../common/fields.tsx'
import { Modal } from '../common/modal.tsx'
import type { RoomProps } from '../console/room-connection.ts'
import { clockText, replayPage } from '../replay/recordings.ts'
import { LogDownload } from './log-download.tsx'

const LOGGER_LABELS: Record<Logger, string> = {
  students: 'Students’ actions',
  buttons: 'Your buttons',
  greens: 'Your settings',
  code: 'Commands and code',
  speed: 'The speed slider',
  widgets: 'Edits to widgets',
  globals: 'Global variables',
  turtles: 'Turtles born and dead',
  links: 'Links made and broken',
}
/** The rest can log thousands of events in a tick. */
const USUAL_LOGGERS: Logger[] = ['students', 'buttons', 'greens', 'code', 'speed', 'widgets']

export function RecordsDialog({ room, connection, onClose }: RoomProps & { onClose: () => void }): ReactNode {
  return (
    <Modal title="Record and log" className="records" onCancel={onClose} onSubmit={onClose}>
      <p className="soft">
        Students are told while either is on. Both stay in My rooms for 30 days after the room closes.
      </p>
      <Recording room={room} connection={connection} />
      <Logging room={room} connection={connection} />
      <div className="dialog-buttons">
        <button className="button">Done</button>
      </div>
    </Modal>
  )
}

function Recording({ room: { recording }, connection }: RoomProps): ReactNode {
  const { on, seconds, full } = recording
  return (
    <section className="stack">
      <h3>Lesson replay</h3>
      <p>Keeps your view, plots and monitors, to play back for the discussion.</p>
      {full && <p className="problem">The recording is full, and has stopped. To record anew, erase it in My rooms.</p>}
      <div className="row">
        <button
          type="button"
          className={on ? 'button danger' : 'button primary'}
          disabled={full}
          onClick={() => connection.send({ type: 'record', on: !on })}
        >
          {on ? 'Stop recording' : 'Start recording'}
        </button>
        {(on || seconds > 0) && (
          <a className="button" href={replayPage(connection.auth)} target="_blank" rel="noreferrer">
            Replay {clockText(seconds * 1000)}
          </a>
        )}
      </div>
    </section>
  )
}

function Logging({ room: { log }, connection }: RoomProps): ReactNode {
  const isOn = log.loggers.length > 0
  const [chosen, setChosen] = useState(isOn ? log.loggers : USUAL_LOGGERS)

  function choose(logger: Logger, wanted: boolean): void {
    const loggers = LOGGERS.filter((each) => (each === logger ? wanted : chosen.includes(each)))
    setChosen(loggers)
    if (isOn) connection.send({ type: 'log', loggers })
  }

  return (
    <section className="stack">
      <h3>Log for research</h3>
      <fieldset className="choices">
        <legend className="visually-hidden">What to log</legend>
        {(Object.keys(LOGGER_LABELS) as Logger[]).map((logger) => (
          <CheckField
            key={logger}
            label={LOGGER_LABELS[logger]}
            checked={chosen.includes(logger)}
            onChange={({ target }) => choose(logger, target.checked)}
          />
        ))}
      </fieldset>
      {log.full && <p className="problem">The log has reached its size limit, and has stopped.</p>}
      <div className="row">
        <button
          type="button"
          className={isOn ? 'button danger' : 'button primary'}
          disabled={log.full || (!isOn && chosen.length === 0)}
          onClick={() => connection.send({ type: 'log', loggers: isOn ? [] : chosen })}
        >
          {isOn ? 'Stop logging' : 'Start logging'}
        </button>
        {log.events > 0 && <span className="soft">Events so far: {log.events.toLocaleString('en')}</span>}
      </div>
      {log.events > 0 && <LogDownload auth={connection.auth} />}
    </section>
  )
}
