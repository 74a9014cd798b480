import type { Dialog } from '@bale/protocol'
import { type ReactNode, useState } from 'react'
import { FileButton } from '../common/file-button.tsx'
import { fieldText, Modal } from '../common/modal.tsx'
import { TaskStatus } from '../common/task-status.tsx'
import { useTask } from '../common/use-task.ts'
import type { RoomProps } from './room-connection.ts'
import { addFiles } from './room-requests.ts'

const TITLES: Record<Dialog['type'], string> = {
  message: 'The model says',
  input: 'The model asks',
  'yes-or-no': 'The model asks',
  'one-of': 'The model asks',
  file: 'Choose a file for the model to read',
  'new-file': 'Name a file for the model to write',
  directory: 'Choose a folder for the model',
}

/** A `user-*` question. The model waits until it is answered or halted. */
export function ModelDialog({ dialog, room, connection }: RoomProps & { dialog: Dialog }): ReactNode {
  const answer = (value: string | boolean | number): void => {
    connection.send({ type: 'answer', dialog: dialog.id, answer: value })
  }
  const asksForPath = !('text' in dialog)
  const canDecline = asksForPath || dialog.type === 'yes-or-no'

  function submit(fields: FormData): void {
    const typed = fieldText(fields, 'answer')
    if (dialog.type === 'message' || dialog.type === 'yes-or-no') answer(true)
    else answer(dialog.type === 'one-of' ? Number(typed) : typed)
  }

  return (
    <Modal
      title={TITLES[dialog.type]}
      onSubmit={submit}
      onCancel={() => (asksForPath || dialog.type === 'message') && answer(false)}
    >
      {!asksForPath && (
        <p id="question" className="dialog-text">
          {dialog.text}
        </p>
      )}
      <AnswerField dialog={dialog} room={room} connection={connection} />
      <div className="dialog-buttons">
        <button className="button primary" aria-describedby={asksForPath ? undefined : 'question'}>
          {dialog.type === 'yes-or-no' ? 'Yes' : 'OK'}
        </button>
        {canDecline && (
          <button type="button" className="button" onClick={() => answer(false)}>
            {asksForPath ? 'Cancel' : 'No'}
          </button>
        )}
        <button type="button" className="button danger quiet halt" onClick={() => connection.send({ type: 'halt' })}>
          Halt
        </button>
      </div>
    </Modal>
  )
}

function AnswerField({ dialog, room, connection }: RoomProps & { dialog: Dialog }): ReactNode {
  switch (dialog.type) {
    case 'input':
      return <input name="answer" className="field" aria-labelledby="question" autoComplete="off" />
    case 'one-of':
      return (
        <select name="answer" className="field" aria-labelledby="question">
          {dialog.choices.map((choice, index) => (
            <option key={index} value={index}>
              {choice}
            </option>
          ))}
        </select>
      )
    case 'file':
      return <FileChoice room={room} connection={connection} />
    case 'new-file':
      return (
        <>
          <input name="answer" className="field" aria-label="File name" required autoComplete="off" />
          <p className="soft">You can download it from the Files tab afterwards.</p>
        </>
      )
    case 'directory':
      return (
        <select name="answer" className="field" aria-label="Folder">
          <option value=".">The model’s folder</option>
          {foldersOf(room.files.map((file) => file.path)).map((folder) => (
            <option key={folder}>{folder}</option>
          ))}
        </select>
      )
    default:
      return null
  }
}

function FileChoice({ room: { files }, connection }: RoomProps): ReactNode {
  const [chosen, setChosen] = useState<string>()
  const task = useTask()
  return (
    <>
      <select
        name="answer"
        className="field"
        aria-label="File"
        required
        value={chosen}
        onChange={(event) => setChosen(event.target.value)}
      >
        {files.length === 0 && <option value="">The model’s folder is empty</option>}
        {files.map(({ path }) => (
          <option key={path} value={path}>
            {path}
          </option>
        ))}
      </select>
      <FileButton onFiles={(added) => task.run(addFiles(connection.auth, added).then(() => setChosen(added[0].name)))}>
        Add a file from this computer
      </FileButton>
      <TaskStatus task={task} />
    </>
  )
}

function foldersOf(paths: string[]): string[] {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index)))
  return [...new Set(folders)]
}
