import type { ReactNode } from 'react'
import { TextField } from '../common/fields.tsx'
import { fieldText, Modal } from '../common/modal.tsx'
import type { RoomConnection } from '../console/room-connection.ts'

const USUAL_COUNT = 10

interface PracticeDialogProps {
  count: number
  connection: RoomConnection
  onClose: () => void
}

export function PracticeDialog({ count, connection, onClose }: PracticeDialogProps): ReactNode {
  function setCount(wanted: number): void {
    connection.send({ type: 'practice', count: wanted })
    onClose()
  }

  return (
    <Modal
      title="Practice students"
      onCancel={onClose}
      onSubmit={(fields) => setCount(Number(fieldText(fields, 'count')))}
    >
      <p>Robots take seats and use the students’ controls at random, so that you can try the lesson alone.</p>
      <TextField label="How many" name="count" type="number" min={0} required defaultValue={count || USUAL_COUNT} />
      <div className="dialog-buttons">
        <button className="button primary">{count > 0 ? 'Change' : 'Add'}</button>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
        {count > 0 && (
          <button type="button" className="button" onClick={() => setCount(0)}>
            Remove all
          </button>
        )}
      </div>
    </Modal>
  )
}
