import { type ReactNode, useRef } from 'react'
import SaveDialog from '../../commons/save/save-dialog.tsx'
import { useModel } from '../store/use-model.ts'
import type { ToolProps } from '../use-desk.ts'
import { collectFiles } from './saving.ts'
import { fetchExport } from './transfers.ts'

export default function CommonsDialog({ room, connection, onClose }: ToolProps): ReactNode {
  const { store } = useModel(connection)
  // Another console may edit on while the upload runs.
  const collected = useRef(store.getState())
  return (
    <SaveDialog
      room={connection.auth}
      title={room.title}
      collect={() => {
        collected.current = store.getState()
        return collectFiles(store, connection)
      }}
      captureView={() => fetchExport({ room, connection }, 'export-view').catch(() => null)}
      onSaved={() => store.markSaved(collected.current)}
      onClose={onClose}
    />
  )
}
