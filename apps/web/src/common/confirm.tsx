import type { ReactNode } from 'react'
import { Modal } from './modal.tsx'

interface ConfirmProps {
  title: string
  /** The label of the button that goes ahead. */
  action: string
  onConfirm: () => void
  onCancel: () => void
  children: ReactNode
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, action, onConfirm, onCancel, children }: ConfirmProps): ReactNode {
  return (
    <Modal title={title} onCancel={onCancel} onSubmit={onConfirm}>
      {children}
      <div className="dialog-buttons">
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
        <button className="button danger">{action}</button>
      </div>
    </Modal>
  )
}
