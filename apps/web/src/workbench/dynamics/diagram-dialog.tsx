import { type ReactNode, useState } from 'react'
import { Modal } from '../../common/modal.tsx'

interface DiagramDialogProps {
  title: string
  /** Reports why it has not saved, which keeps the dialog open. */
  onSave: (fields: FormData) => string | null
  onClose: () => void
  children: ReactNode
}

export function DiagramDialog({ title, onSave, onClose, children }: DiagramDialogProps): ReactNode {
  const [objection, setObjection] = useState<string | null>(null)

  function submit(fields: FormData): void {
    const reason = onSave(fields)
    if (reason) setObjection(reason)
    else onClose()
  }

  return (
    <Modal title={title} className="diagram-dialog" onCancel={onClose} onSubmit={submit}>
      {children}
      {objection && (
        <p className="problem" role="alert">
          {objection}
        </p>
      )}
      <div className="dialog-buttons">
        <button className="button primary">OK</button>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}
