import { type ReactNode, useState } from 'react'
import { Link } from 'react-router'
import { Form } from '../common/form.tsx'
import { paths } from '../site/paths.ts'
import { AccountCard } from './account-card.tsx'
import { Credentials, enter, type Entrance, ENTRANCE_LABELS, OtherEntrance } from './credentials.tsx'

export function EntranceCard({ first = 'sign-in', lead }: { first?: Entrance; lead: string }): ReactNode {
  const [entrance, setEntrance] = useState(first)
  const label = ENTRANCE_LABELS[entrance]
  const forgot = entrance === 'sign-in' && (
    <Link className="small forgot-link" to={paths.resetPassword}>
      Forgot your password?
    </Link>
  )
  return (
    <AccountCard title={label} lead={lead}>
      <Form action={label} otherButtons={forgot} onSubmit={(fields) => enter(entrance, fields)}>
        <Credentials entrance={entrance} />
      </Form>
      <OtherEntrance entrance={entrance} onChange={setEntrance} />
    </AccountCard>
  )
}
