import { api } from '@bale/protocol/api'
import { Play, Presentation } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '../../common/action-button.tsx'
import { call } from '../../common/api.ts'
import { SharedLink } from '../../common/copy-box.tsx'
import { enterRoom } from '../../common/enter-room.ts'
import { DialogButton } from '../../common/form-dialog.tsx'
import { paths } from '../../site/paths.ts'
import { type ShownModel, useVersion } from './shown-model.ts'

async function openRoom({ model, number }: ShownModel): Promise<void> {
  await enterRoom(await call(api.runVersion, { params: { id: model.id, n: number } }))
}

export function RunButton({ className, ...shown }: ShownModel & { className?: string }): ReactNode {
  return (
    <ActionButton className={className} icon={<Play aria-hidden />} onAct={() => openRoom(shown)}>
      Run
    </ActionButton>
  )
}

/** Students can join only an activity. For any other model, it offers the two ways that a class can still use it. */
export function HostButton(shown: ShownModel): ReactNode {
  const { model, number } = shown
  const isActivity = useVersion(shown).data?.hubnet ?? model.hubnet
  const icon = <Presentation aria-hidden />
  if (isActivity) {
    return (
      <ActionButton icon={icon} onAct={() => openRoom(shown)}>
        Host for my class
      </ActionButton>
    )
  }
  return (
    <DialogButton
      label={<>{icon} Host for my class</>}
      title="Host for my class"
      action="Open it on this screen"
      onSubmit={() => openRoom(shown)}
    >
      <p>
        This model has no screen for students to join. Show it on the big screen, or let each run a copy from this link:
      </p>
      <SharedLink label="Link for students" path={paths.version(model.id, number)} />
      {model.visibility !== 'public' && (
        <p className="site-notice">The link works only for people who can see the model, and it is not public.</p>
      )}
    </DialogButton>
  )
}
