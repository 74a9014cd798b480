import { pages, type TeacherAuth } from '@bale/protocol'
import type { Ending } from '@bale/widgets'
import { type ReactNode, useState, useSyncExternalStore } from 'react'
import { Waiting } from '../common/waiting.tsx'
import { UnsavedDrafts } from '../workbench/file/drafts.tsx'
import { Console } from './console.tsx'
import { RoomConnection } from './room-connection.ts'

const ENDING_TITLES: Partial<Record<Ending['reason'], string>> = {
  'room-closed': 'The room is closed',
  'model-failed': 'The model has stopped',
}

export default function ConsolePage(auth: TeacherAuth): ReactNode {
  const [connection] = useState(() => new RoomConnection(auth))
  const status = useSyncExternalStore(connection.subscribe, connection.getStatus)
  const { room, ending, connectionLost } = status

  if (ending) return <RoomEnded ending={ending} />
  return (
    <>
      {room ? <Console room={room} status={status} connection={connection} /> : <Waiting>Opening the room…</Waiting>}
      <div className="progress" role="status">
        {connectionLost && (
          <>
            <span className="spinner" /> Reconnecting…
          </>
        )}
      </div>
    </>
  )
}

function RoomEnded({ ending }: { ending: Ending }): ReactNode {
  return (
    <main className="lone">
      <span className="brand">Bale</span>
      <div className="card">
        <h1>{ENDING_TITLES[ending.reason] ?? 'This room cannot be opened'}</h1>
        <p role="alert">{ending.message}</p>
        <a className="button primary large" href={pages.home}>
          Host a model
        </a>
      </div>
      <UnsavedDrafts />
    </main>
  )
}
