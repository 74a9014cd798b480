import { API_LIMITS, type GroupRole, type GroupSummary } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Badge } from '../../common/badge.tsx'
import { TextArea, TextField } from '../../common/fields.tsx'
import { fieldText } from '../../common/modal.tsx'

/** Reads the fields of `GroupFields`. */
export function groupOf(fields: FormData): Pick<GroupSummary, 'name' | 'description'> {
  return { name: fieldText(fields, 'name'), description: fieldText(fields, 'description') }
}

export function GroupFields({ group }: { group?: GroupSummary }): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" required maxLength={API_LIMITS.nameLength} defaultValue={group?.name} />
      <TextArea
        label="Description"
        name="description"
        maxLength={API_LIMITS.descriptionLength}
        defaultValue={group?.description}
      />
    </>
  )
}

export function RoleBadge({ role }: { role: GroupRole }): ReactNode {
  if (role === 'member') return null
  return role === 'admin' ? <Badge tone="good">Admin</Badge> : <Badge tone="warning">Invited</Badge>
}
