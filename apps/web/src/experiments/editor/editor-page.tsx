import { api, type CommonsModel } from '@bale/protocol/api'
import { experimentApi } from '@bale/protocol/experiments'
import type { ReactNode } from 'react'
import { Link, useLocation, useSearchParams } from 'react-router'
import { SignedIn } from '../../accounts/signed-in.tsx'
import { useApi } from '../../common/api.ts'
import { LoadedPage } from '../../common/loaded-page.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Page } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { BLANK_EXPERIMENT, draftOf } from './draft.ts'
import { Editor } from './editor.tsx'
import { type Subject, useSubject } from './subject.ts'

export default function EditorPage(): ReactNode {
  const [search] = useSearchParams()
  const model = useApi(api.model, { params: { id: search.get('model') || '-' } })
  return (
    <SignedIn to="run experiments">
      {() => (
        <LoadedPage query={model} noun="model">
          {(found) => <EditorFrame model={found} number={Number(search.get('version') ?? found.version)} />}
        </LoadedPage>
      )}
    </SignedIn>
  )
}

function EditorFrame({ model, number }: { model: CommonsModel; number: number }): ReactNode {
  const lead = (
    <>
      On{' '}
      <Link to={paths.version(model.id, number, 'experiments')}>
        {model.title}, version {number}
      </Link>
      . Every run starts in a fresh world, with a seed that is recorded.
    </>
  )
  return (
    <Page title="New experiment" lead={lead} narrow>
      <Loaded query={useSubject(model.id, number)} what="the model’s variables">
        {(subject) => <StartingPoint model={model} subject={subject} />}
      </Loaded>
    </Page>
  )
}

/** Opens the editor on what the address names: an earlier experiment, one saved in the model, or a blank one. */
function StartingPoint(props: { model: CommonsModel; subject: Subject }): ReactNode {
  const { search: address } = useLocation()
  const search = new URLSearchParams(address)
  const id = search.get('like')
  const earlier = useApi(experimentApi.experiment, id ? { params: { id } } : null)
  if (id) {
    return (
      <Loaded query={earlier} what="the earlier experiment">
        {(found) => <Editor key={address} {...props} draftName={address} first={draftOf(found.experiment, found)} />}
      </Loaded>
    )
  }
  const saved = props.subject.experiments[Number(search.get('saved') ?? -1)]
  return <Editor key={address} {...props} draftName={address} first={draftOf(saved ?? BLANK_EXPERIMENT)} />
}
