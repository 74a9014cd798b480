import { useState, type ReactNode } from 'react'
import { TextField } from '../../common/fields.tsx'
import { Modal } from '../../common/modal.tsx'

interface NameDialogProps {
  title: string
  label: string
  hint: string
  /** The label of the button that goes ahead. */
  action: string
  initial: string
  /** Null for a name that will do. */
  whyNot: (name: string) => string | null
  onName: (name: string) => void
  onCancel: () => void
}

/** Asks for a name, and stays open until it gets one that will do. */
export function NameDialog({
  title,
  label,
  hint,
  action,
  initial,
  whyNot,
  onName,
  onCancel,
}: NameDialogProps): ReactNode {
  const [name, setName] = useState(initial)
  const [problem, setProblem] = useState<string | null>(null)

  function submit(): void {
    const refusal = whyNot(name.trim())
    setProblem(refusal)
    if (!refusal) onName(name.trim())
  }

  return (
    <Modal title={title} onCancel={onCancel} onSubmit={submit}>
      <TextField
        label={label}
        hint={hint}
        value={name}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setName(target.value)}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <div className="dialog-buttons">
        <button className="button primary">{action}</button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}
