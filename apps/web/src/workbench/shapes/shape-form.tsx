import { useState, type ReactNode } from 'react'
import { Confirm } from '../../common/confirm.tsx'
import { TextField } from '../../common/fields.tsx'
import { Modal } from '../../common/modal.tsx'

/** The props of both kinds of shape editor. */
export interface ShapeEditorProps<Shape> {
  shape: Shape
  /** The names of the model's other shapes of this kind. */
  takenNames: string[]
  onSave: (shape: Shape) => void
  onCancel: () => void
}

interface ShapeFormProps {
  title: string
  className: string
  /** Absent where the shape is part of another, and has no name to choose. */
  naming?: { name: string; takenNames: string[] }
  hasChanges: boolean
  onSave: (name: string) => void
  onCancel: () => void
  /** Given the name's field, to place it. */
  children: (nameField: ReactNode) => ReactNode
}

export const DEFAULT_NAME = 'default'

/** The dialog around a shape editor. It checks the name, and asks before changes are dropped. */
export function ShapeForm({
  title,
  className,
  naming,
  hasChanges,
  onSave,
  onCancel,
  children,
}: ShapeFormProps): ReactNode {
  const [typed, setTyped] = useState(naming?.name ?? '')
  const [problem, setProblem] = useState('')
  const [isLeaving, setLeaving] = useState(false)
  const leave = (): void => (hasChanges ? setLeaving(true) : onCancel())

  function save(): void {
    // Code finds a shape by its name in lower case.
    const name = typed.trim().toLowerCase()
    if (naming && name === '') setProblem('Give the shape a name.')
    else if (naming?.takenNames.includes(name)) setProblem(`There is already a shape called ${name}.`)
    else onSave(name)
  }

  const isDefault = naming?.name === DEFAULT_NAME
  const nameField = naming && (
    <TextField
      label="Name"
      hint={isDefault && 'Every model has a shape of this name.'}
      value={typed}
      readOnly={isDefault}
      autoCapitalize="off"
      autoComplete="off"
      onChange={({ target }) => setTyped(target.value)}
    />
  )
  return (
    <>
      <Modal title={title} className={className} onCancel={leave} onSubmit={save}>
        {children(nameField)}
        {problem && (
          <p className="problem" role="alert">
            {problem}
          </p>
        )}
        <div className="dialog-buttons">
          <button className="button primary">Keep shape</button>
          <button type="button" className="button" onClick={leave}>
            Cancel
          </button>
        </div>
      </Modal>
      {isLeaving && (
        <Confirm title="Drop your changes?" action="Drop them" onConfirm={onCancel} onCancel={() => setLeaving(false)}>
          <p className="dialog-text">They have not been kept in the model.</p>
        </Confirm>
      )}
    </>
  )
}
