import type { OpenedRoom } from '@bale/protocol'
import { api, type RoomOrigin } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { Credentials, enter, type Entrance, ENTRANCE_LABELS, OtherEntrance } from '../../accounts/credentials.tsx'
import { useSession } from '../../accounts/session.ts'
import { useApi } from '../../common/api.ts'
import { FormDialog } from '../../common/form-dialog.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Modal } from '../../common/modal.tsx'
import { paths } from '../../site/paths.ts'
import { setRoomOrigin, useRoomOrigin } from './room-origin.ts'
import { SAVE_TITLE, SaveForm, type Work } from './save-form.tsx'
import './save.css'

export interface SaveDialogProps extends Work {
  room: OpenedRoom
  /** The Commons has the work. The dialog stays, to offer the model's page, until `onClose`. */
  onSaved: (saved: RoomOrigin) => void
  onClose: () => void
}

/** Saves a room's model as a new model, a version or a fork. It never leaves the page, not even to sign in. */
export default function SaveDialog({ room, onSaved, onClose, ...work }: SaveDialogProps): ReactNode {
  const [saved, setSaved] = useState<RoomOrigin>()
  const session = useSession()
  const noted = useRoomOrigin(room)
  const origin = noted.data?.origin ?? null
  const source = useApi(api.model, origin && session.data?.user ? { params: { id: origin.modelId } } : null)

  async function finish(version: RoomOrigin): Promise<void> {
    // The work is safe by now. Without the note, the next save only has to be told which model to update.
    await setRoomOrigin(room, version).catch(() => undefined)
    setSaved(version)
    onSaved(version)
  }

  if (saved) return <SavedNotice saved={saved} onClose={onClose} />
  if (session.data?.user === null) return <SignInFirst onCancel={onClose} />
  if (!session.data || noted.isPending || source.isLoading) {
    return (
      <Modal title={SAVE_TITLE} onCancel={onClose} onSubmit={onClose}>
        <Loaded query={session} what="your account">
          {() => <progress aria-label="Fetching the model" />}
        </Loaded>
        <div className="dialog-buttons">
          <button className="button">Cancel</button>
        </div>
      </Modal>
    )
  }
  const first = origin && source.data && { model: source.data, base: origin.version }
  return <SaveForm work={work} first={first ?? undefined} onSaved={finish} onCancel={onClose} />
}

function SignInFirst({ onCancel }: { onCancel: () => void }): ReactNode {
  const [entrance, setEntrance] = useState<Entrance>('sign-in')
  return (
    <FormDialog
      title={SAVE_TITLE}
      action={ENTRANCE_LABELS[entrance]}
      onSubmit={(fields) => enter(entrance, fields)}
      onCancel={onCancel}
    >
      <p className="soft">Saving needs an account. Your model stays open meanwhile.</p>
      <Credentials entrance={entrance} />
      <OtherEntrance entrance={entrance} onChange={setEntrance} />
    </FormDialog>
  )
}

function SavedNotice({ saved, onClose }: { saved: RoomOrigin; onClose: () => void }): ReactNode {
  return (
    <Modal title="Saved to the Commons" onCancel={onClose} onSubmit={onClose}>
      <p>Your work is kept as version {saved.version}.</p>
      <div className="dialog-buttons">
        <button className="button primary">Done</button>
        <a className="button" href={paths.model(saved.modelId)} target="_blank">
          Open its page
        </a>
      </div>
    </Modal>
  )
}
