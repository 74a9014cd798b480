import type { ListedModel } from '@bale/protocol'
import { failureOf } from '@bale/widgets/api'
import { FileUp } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'react-router'
import { enterRoom } from '../common/enter-room.ts'
import { FileButton } from '../common/file-button.tsx'
import { useFileDrop } from '../common/use-file-drop.ts'
import { paths } from '../site/paths.ts'
import { UnsavedDrafts } from '../workbench/file/drafts.tsx'
import { MendButton, NewModelButton } from '../workbench/file/opening-buttons.tsx'
import { rememberOpening } from '../workbench/file/recent.ts'
import { Catalog } from './catalog.tsx'
import './home.css'
import { JoinCard } from './join-card.tsx'
import { type Failure, OpenFailure } from './open-failure.tsx'
import { openRoom } from './open-room.ts'

export function HomePage(): ReactNode {
  const [opening, setOpening] = useState('')
  const [failure, setFailure] = useState<Failure & { file?: File }>()
  const dragging = useFileDrop(([file]) => void open(file))

  async function open(model: ListedModel | File): Promise<void> {
    if (opening) return
    const modelName = model instanceof File ? model.name : model.title
    setOpening(modelName)
    setFailure(undefined)
    try {
      const room = await openRoom(model)
      await rememberOpening(model)
      await enterRoom(room)
    } catch (error) {
      setFailure({ ...failureOf(error), modelName, file: model instanceof File ? model : undefined })
    }
    setOpening('')
  }

  return (
    <div className="home">
      <h1>Run a NetLogo model, and your class joins from any browser.</h1>
      <div className="offers">
        <section className="card offer" aria-labelledby="host-heading">
          <h2 id="host-heading">Host a model</h2>
          <p className="soft">
            Pick a sample below, find one in the <Link to={paths.models}>Commons</Link>, or bring your own.
          </p>
          <div className={dragging ? 'drop-zone dragging' : 'drop-zone'}>
            <FileButton className="primary large" onFiles={([file]) => void open(file)}>
              <FileUp aria-hidden /> Open a model file
            </FileButton>
            <span className="soft">or drop a .nlogo file here</span>
            <NewModelButton />
          </div>
        </section>
        <JoinCard />
      </div>
      {failure && <OpenFailure failure={failure}>{failure.file && <MendButton file={failure.file} />}</OpenFailure>}
      <UnsavedDrafts />
      <Catalog onOpen={(model) => void open(model)} />
      <div className="progress" role="status">
        {opening && (
          <>
            <span className="spinner" /> Opening {opening}…
          </>
        )}
      </div>
    </div>
  )
}
