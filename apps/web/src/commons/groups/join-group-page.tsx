import { api } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { useLocation, useNavigate, useParams } from 'react-router'
import { AccountCard } from '../../accounts/account-card.tsx'
import { SignedIn } from '../../accounts/signed-in.tsx'
import { call } from '../../common/api.ts'
import { Form } from '../../common/form.tsx'
import { paths } from '../../site/paths.ts'

/** Where an invitation link leads. */
export default function JoinGroupPage(): ReactNode {
  const { id = '' } = useParams()
  const token = useLocation().hash.slice(1) || undefined
  const navigate = useNavigate()

  async function join(): Promise<void> {
    await call(api.joinGroup, { params: { id }, body: { token } })
    await navigate(paths.group(id), { replace: true })
  }

  return (
    <SignedIn to="join a group">
      {(user) => (
        <AccountCard title="You are invited to a group" lead={`Its members will see you as ${user.name}.`}>
          <Form action="Join the group" onSubmit={join} />
        </AccountCard>
      )}
    </SignedIn>
  )
}
