import { FilePlus, Wrench } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '../../common/action-button.tsx'
import { openAndEnter } from './open-and-enter.ts'

export function NewModelButton(): ReactNode {
  return (
    <ActionButton
      className="large"
      icon={<FilePlus aria-hidden />}
      onAct={() => openAndEnter((opening) => opening.openNewModel())}
    >
      New model
    </ActionButton>
  )
}

/** For a model that could not be hosted because of an error in its code. */
export function MendButton({ file }: { file: File }): ReactNode {
  return (
    <div className="row">
      <ActionButton icon={<Wrench aria-hidden />} onAct={() => openAndEnter((opening) => opening.openForEditing(file))}>
        Or mend it here
      </ActionButton>
    </div>
  )
}
