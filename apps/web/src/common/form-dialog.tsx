import { type ReactNode, useState } from 'react'
import { Modal } from './modal.tsx'
import { TaskStatus } from './task-status.tsx'
import { useTask } from './use-task.ts'

interface DialogContent {
  title: string
  /** The label of the button that goes ahead. */
  action: string
  danger?: boolean
  onSubmit: (fields: FormData) => Promise<unknown>
  children: ReactNode
}

interface FormDialogProps extends DialogContent {
  className?: string
  onCancel: () => void
}

/** A dialog that sends a request. A failure leaves it open, with all that was typed. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, action, danger, className, onSubmit, onCancel, children } = props
  const task = useTask()
  return (
    <Modal
      title={title}
      className={className}
      onCancel={onCancel}
      onSubmit={(fields) => task.busy || task.run(onSubmit(fields))}
    >
      {children}
      {task.problem && <TaskStatus task={task} />}
      <div className="dialog-buttons">
        <button className={danger ? 'button danger' : 'button primary'}>
          {task.busy && <span className="spinner" />} {action}
        </button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}

interface DialogButtonProps extends DialogContent {
  label: ReactNode
  className?: string
}

/** A button that opens a `FormDialog`, which closes on success. */
export function DialogButton({ label, className = '', onSubmit, ...content }: DialogButtonProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false)
  const close = (): void => setIsOpen(false)
  return (
    <>
      <button type="button" className={`button ${className}`} aria-haspopup="dialog" onClick={() => setIsOpen(true)}>
        {label}
      </button>
      {isOpen && <FormDialog {...content} onCancel={close} onSubmit={(fields) => onSubmit(fields).then(close)} />}
    </>
  )
}
