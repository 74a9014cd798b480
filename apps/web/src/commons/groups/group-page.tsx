import { type Account, api, type Group } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, Navigate, useNavigate, useParams } from 'react-router'
import { SignedIn } from '../../accounts/signed-in.tsx'
import { call, perform, useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { forgetOtherPages } from '../../common/fetching.ts'
import { DialogButton } from '../../common/form-dialog.tsx'
import { LoadedPage } from '../../common/loaded-page.tsx'
import { Page } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { ModelFinder } from '../browse/model-finder.tsx'
import { GroupFields, groupOf } from './group-parts.tsx'
import './groups.css'
import { Invitations, Members } from './members.tsx'

export default function GroupPage(): ReactNode {
  return <SignedIn to="see a group">{(user) => <FoundGroup user={user} />}</SignedIn>
}

function FoundGroup({ user }: { user: Account }): ReactNode {
  const { id = '' } = useParams()
  const query = useApi(api.group, { params: { id } })
  const empty = (
    <Empty title="No model is shared with this group yet">
      Choose the group when you <Link to={paths.upload}>upload a model</Link>, or in a model’s Settings.
    </Empty>
  )
  // An invitation is answered in the list of groups.
  if (query.data?.role === 'invited' && !query.isFetching) return <Navigate to={paths.groups} replace />
  return (
    <LoadedPage query={query} noun="group">
      {(group) => (
        <Page title={group.name} lead={group.description} actions={<GroupButtons group={group} user={user} />}>
          <div className="group-columns">
            <ModelFinder within={{ group: id }} empty={empty} />
            <div className="stack">
              <Members group={group} user={user} />
              {group.role === 'admin' && <Invitations group={group} />}
            </div>
          </div>
        </Page>
      )}
    </LoadedPage>
  )
}

function GroupButtons({ group, user }: { group: Group; user: Account }): ReactNode {
  const navigate = useNavigate()
  const params = { id: group.id }

  async function leaveAfter(request: Promise<void>): Promise<void> {
    await request
    forgetOtherPages()
    await navigate(paths.groups, { replace: true })
  }

  return (
    <>
      {group.role === 'admin' && (
        <>
          <DialogButton
            label="Edit"
            title="Edit the group"
            action="Save"
            onSubmit={(fields) => perform(api.updateGroup, { params, body: groupOf(fields) })}
          >
            <GroupFields group={group} />
          </DialogButton>
          <DialogButton
            label="Delete"
            className="danger"
            title={`Delete ${group.name}?`}
            action="Delete group"
            danger
            onSubmit={() => leaveAfter(call(api.deleteGroup, { params }))}
          >
            <p>No model is deleted. What was shared with the group is left to its owner alone.</p>
          </DialogButton>
        </>
      )}
      <DialogButton
        label="Leave"
        title={`Leave ${group.name}?`}
        action="Leave group"
        danger
        onSubmit={() => leaveAfter(call(api.removeMember, { params: { ...params, userId: user.id } }))}
      >
        <p>You will no longer see the models that others share with it.</p>
      </DialogButton>
    </>
  )
}
