import { Power } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Confirm } from '../common/confirm.tsx'
import { TaskStatus } from '../common/task-status.tsx'
import { useTask } from '../common/use-task.ts'
import type { RoomProps } from './room-connection.ts'
import { closeRoom } from './room-requests.ts'

export function CloseRoom({ room, connection }: RoomProps): ReactNode {
  const [asking, setAsking] = useState(false)
  const task = useTask()
  return (
    <>
      <button
        className="button quiet close-room"
        aria-label="Close room"
        title="Close room"
        onClick={() => setAsking(true)}
      >
        <Power aria-hidden /> <span>Close room</span>
      </button>
      {asking && (
        <Confirm
          title="Close this room?"
          action="Close it"
          onConfirm={() => task.run(closeRoom(connection.auth))}
          onCancel={() => setAsking(false)}
        >
          <p>
            The model stops{room.students.length > 0 && ', and the students are sent away'}.
            {room.editing?.unsaved && ' Your edits are not saved: only this browser will still have them.'}
            {room.files.length > 0 && ' Its files are deleted, so download any that you want to keep first.'}
          </p>
          <TaskStatus task={task} />
        </Confirm>
      )}
    </>
  )
}
