import type { FileEntry } from '@bale/protocol'
import { Pencil } from 'lucide-react'
import { lazy, memo, Suspense, useMemo, useState, type ReactNode } from 'react'
import { Waiting } from '../common/waiting.tsx'
import { InfoText } from '../workbench/info/info-text.tsx'
import { roomFiles } from '../workbench/info/room-files.tsx'
import { useDraftInfo } from '../workbench/info/use-draft-info.ts'
import type { RoomConnection } from './room-connection.ts'

const InfoEditor = lazy(() => import('../workbench/info/info-editor.tsx'))

interface InfoTabProps {
  connection: RoomConnection
  /** As the running model has it. */
  info: string
  /** Whether the room's draft has ever been edited. */
  isEdited: boolean
  files: FileEntry[]
}

export default memo(function InfoTab({ connection, info, isEdited, files }: InfoTabProps): ReactNode {
  const [mode, setMode] = useState<'reading' | 'editing' | 'edited'>('reading')
  const modelFiles = useMemo(() => roomFiles(connection.auth, files), [connection, files])
  const text = useDraftInfo(connection, isEdited || mode !== 'reading') ?? info

  if (mode === 'editing') {
    return (
      <Suspense fallback={<Waiting>Fetching the editor…</Waiting>}>
        <InfoEditor connection={connection} files={modelFiles} onDone={() => setMode('edited')} />
      </Suspense>
    )
  }
  return (
    <article className="card info-page">
      <button type="button" className="button" autoFocus={mode === 'edited'} onClick={() => setMode('editing')}>
        <Pencil aria-hidden /> Edit
      </button>
      <InfoText info={text} files={modelFiles} />
    </article>
  )
})
