import { type Account, api, type GroupSummary } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, useNavigate } from 'react-router'
import { SignedIn } from '../../accounts/signed-in.tsx'
import { ActionButton } from '../../common/action-button.tsx'
import { call, perform, useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { Page } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { GroupFields, groupOf, RoleBadge } from './group-parts.tsx'

export default function GroupsPage(): ReactNode {
  return <SignedIn to="see your groups">{(user) => <MyGroups user={user} />}</SignedIn>
}

function MyGroups({ user }: { user: Account }): ReactNode {
  const navigate = useNavigate()

  async function create(fields: FormData): Promise<void> {
    const { id } = await call(api.createGroup, { body: groupOf(fields) })
    await navigate(paths.group(id))
  }

  const createButton = (
    <DialogButton label="New group" className="primary" title="New group" action="Create group" onSubmit={create}>
      <GroupFields />
    </DialogButton>
  )
  return (
    <Page title="My groups" lead="Share models with a class or a team, and nobody else." actions={createButton} narrow>
      <Loaded query={useApi(api.groups)} what="your groups">
        {(groups) =>
          groups.length === 0 ? (
            <Empty title="You are in no group yet">Make one, or ask a group’s admin for an invitation.</Empty>
          ) : (
            <ul className="plain-list stack">
              {groups.map((group) => (
                <GroupRow key={group.id} group={group} user={user} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  )
}

function GroupRow({ group: { id, name, description, role }, user }: { group: GroupSummary; user: Account }): ReactNode {
  const isInvited = role === 'invited'
  return (
    <li className="card site-section row spread">
      <div>
        <div className="row">
          <strong>{isInvited ? name : <Link to={paths.group(id)}>{name}</Link>}</strong>
          <RoleBadge role={role} />
        </div>
        <p className="soft users-text">{description}</p>
      </div>
      {isInvited && (
        <div className="row">
          <ActionButton className="primary" onAct={() => perform(api.joinGroup, { params: { id }, body: {} })}>
            Accept
          </ActionButton>
          <ActionButton onAct={() => perform(api.removeMember, { params: { id, userId: user.id } })}>
            Decline
          </ActionButton>
        </div>
      )}
    </li>
  )
}
