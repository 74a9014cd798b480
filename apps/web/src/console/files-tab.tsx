import { Download, Plus, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Confirm } from '../common/confirm.tsx'
import { FileButton } from '../common/file-button.tsx'
import { IconButton } from '../common/icon-button.tsx'
import { TaskStatus } from '../common/task-status.tsx'
import { useFileDrop } from '../common/use-file-drop.ts'
import { useTask } from '../common/use-task.ts'
import './reading.css'
import type { RoomProps } from './room-connection.ts'
import { addFiles, deleteFile, downloadFile } from './room-requests.ts'

export function FilesTab({ room: { files }, connection: { auth } }: RoomProps): ReactNode {
  const task = useTask()
  const [doomed, setDoomed] = useState('')
  const add = (added: File[]): void => task.run(addFiles(auth, added))
  const dragging = useFileDrop(add)

  function deleteDoomed(): void {
    task.run(deleteFile(auth, doomed))
    setDoomed('')
  }

  return (
    <div className={dragging ? 'card page files dragging' : 'card page files'}>
      <header>
        <div>
          <h2>The model’s folder</h2>
          <p className="soft">Add or drop the files that the model reads. What it writes appears here.</p>
        </div>
        <FileButton className="primary" multiple onFiles={add}>
          <Plus aria-hidden /> Add files
        </FileButton>
      </header>
      <TaskStatus task={task} />
      <ul className="plain-list" aria-label="Files in the folder">
        {files.map(({ path, size }) => (
          <li key={path}>
            <bdi>{path}</bdi>
            <span className="soft">{sizeText(size)}</span>
            <IconButton label={`Download ${path}`} onClick={() => task.run(downloadFile(auth, path))}>
              <Download aria-hidden />
            </IconButton>
            <IconButton label={`Delete ${path}`} onClick={() => setDoomed(path)}>
              <Trash2 aria-hidden />
            </IconButton>
          </li>
        ))}
      </ul>
      {doomed && (
        <Confirm title="Delete this file?" action="Delete it" onConfirm={deleteDoomed} onCancel={() => setDoomed('')}>
          <p className="dialog-text">{doomed}</p>
        </Confirm>
      )}
    </div>
  )
}

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} KB` : `${(bytes / 1e6).toFixed(1)} MB`
}
