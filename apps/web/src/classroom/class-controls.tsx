import { Bot, Lock, LockOpen, Pause, RotateCcw, Smartphone } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Confirm } from '../common/confirm.tsx'
import type { RoomProps } from '../console/room-connection.ts'
import { PracticeDialog } from './practice-dialog.tsx'

/** What the teacher does to the whole class at once. */
export function ClassControls({ room, connection, onTry }: RoomProps & { onTry: () => void }): ReactNode {
  const [dialog, setDialog] = useState<'practice' | 'reset'>()
  const close = (): void => setDialog(undefined)
  const { inputPaused, locked } = room
  const practiceCount = room.students.filter((student) => student.practice).length

  return (
    <>
      <section>
        <div className="button-pair">
          <button
            className="button"
            title="Students’ buttons do nothing while this is on. The model runs on."
            aria-pressed={inputPaused}
            onClick={() => connection.send({ type: 'pause-input', paused: !inputPaused })}
          >
            <Pause aria-hidden /> Pause input
          </button>
          <button
            className="button"
            title="Nobody new can join while this is on."
            aria-pressed={locked}
            onClick={() => connection.send({ type: 'lock', locked: !locked })}
          >
            {locked ? <Lock aria-hidden /> : <LockOpen aria-hidden />} Lock room
          </button>
          <button className="button" title="Take a seat, with a student’s screen beside the console." onClick={onTry}>
            <Smartphone aria-hidden /> Join in
          </button>
          <button className="button" onClick={() => setDialog('reset')}>
            <RotateCcw aria-hidden /> Reset class
          </button>
          <button className="button wide" onClick={() => setDialog('practice')}>
            <Bot aria-hidden /> {practiceCount > 0 ? 'Change' : 'Add'} practice students
          </button>
        </div>
      </section>
      {dialog === 'practice' && <PracticeDialog count={practiceCount} connection={connection} onClose={close} />}
      {dialog === 'reset' && (
        <Confirm
          title="Reset the class?"
          action="Send everyone out"
          onConfirm={() => {
            connection.send({ type: 'reset-class' })
            close()
          }}
          onCancel={close}
        >
          <p>
            Every student leaves the model and can join again with the same code. The model itself is not set up anew.
          </p>
        </Confirm>
      )}
    </>
  )
}
