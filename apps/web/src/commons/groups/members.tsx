import { type Account, api, type Group } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Avatar, PersonLink } from '../../accounts/person.tsx'
import { ActionButton } from '../../common/action-button.tsx'
import { perform } from '../../common/api.ts'
import { SharedLink } from '../../common/copy-box.tsx'
import { TextField } from '../../common/fields.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Form } from '../../common/form.tsx'
import { fieldText } from '../../common/modal.tsx'
import { Section } from '../../common/page.tsx'
import { paths } from '../../site/paths.ts'
import { RoleBadge } from './group-parts.tsx'

export function Members({ group, user }: { group: Group; user: Account }): ReactNode {
  return (
    <Section title="Members">
      <ul className="ruled-list">
        {group.members.map((member) => (
          <li key={member.id} className="row">
            <Avatar person={member} />
            <PersonLink person={member} />
            <RoleBadge role={member.role} />
            {group.role === 'admin' && member.id !== user.id && <MemberButtons groupId={group.id} member={member} />}
          </li>
        ))}
      </ul>
    </Section>
  )
}

function MemberButtons({ groupId, member }: { groupId: string; member: Group['members'][number] }): ReactNode {
  const params = { id: groupId, userId: member.id }
  const role = member.role === 'admin' ? 'member' : 'admin'
  return (
    <div className="row member-buttons">
      {member.role !== 'invited' && (
        <ActionButton className="compact" onAct={() => perform(api.setGroupRole, { params, body: { role } })}>
          Make {role}
        </ActionButton>
      )}
      <DialogButton
        label="Remove"
        className="compact danger"
        title={`Remove ${member.name}?`}
        action="Remove from group"
        danger
        onSubmit={() => perform(api.removeMember, { params })}
      >
        <p>They can come back by a new invitation, or by the group’s link while it has one.</p>
      </DialogButton>
    </div>
  )
}

export function Invitations({ group: { id, joinToken } }: { group: Group }): ReactNode {
  const params = { id }
  return (
    <Section title="Invite people">
      <Form
        action="Invite"
        done="They will find it under My groups."
        resets
        onSubmit={(fields) => perform(api.invite, { params, body: { email: fieldText(fields, 'email') } })}
      >
        <TextField label="E-mail of their account" name="email" type="email" autoComplete="off" required />
      </Form>
      <p className="soft small">For a whole class, use a link. Anyone who has it can join.</p>
      {joinToken && <SharedLink label="Invitation link" path={paths.joinGroup(id, joinToken)} />}
      <div className="row">
        <ActionButton onAct={() => perform(api.updateGroup, { params, body: { joinLink: !joinToken } })}>
          {joinToken ? 'End the link' : 'Make a link'}
        </ActionButton>
      </div>
    </Section>
  )
}
