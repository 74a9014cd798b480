import type { Account } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { Loaded } from '../common/loaded.tsx'
import { EntranceCard } from './entrance-card.tsx'
import { useSession } from './session.ts'

interface SignedInProps {
  /** Completes "You need an account to …". */
  to: string
  children: (user: Account) => ReactNode
}

/** Asks a visitor to sign in on the spot. If a session ends, the page waits out of sight with all that was typed. */
export function SignedIn({ to, children }: SignedInProps): ReactNode {
  const session = useSession()
  const [lastUser, setLastUser] = useState<Account>()
  if (session.data?.user && session.data.user !== lastUser) setLastUser(session.data.user)

  return (
    <Loaded query={session} what="your account">
      {({ user }) => (
        <>
          {!user && <EntranceCard lead={`You need an account to ${to}.`} />}
          {lastUser && (
            <div key={lastUser.id} hidden={!user}>
              {children(lastUser)}
            </div>
          )}
        </>
      )}
    </Loaded>
  )
}
