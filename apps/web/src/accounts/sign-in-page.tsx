import type { ReactNode } from 'react'
import { Navigate, useMatch, useSearchParams } from 'react-router'
import { paths } from '../site/paths.ts'
import { EntranceCard } from './entrance-card.tsx'
import { useUser } from './session.ts'

/** One slash, then no second: anything else could lead to another site. */
const OWN_PAGE = /^\/(?![/\\])[^\s\\]*$/

export default function SignInPage(): ReactNode {
  const first = useMatch('/sign-up') ? 'sign-up' : 'sign-in'
  const next = useSearchParams()[0].get('next') ?? ''
  if (useUser()) return <Navigate to={OWN_PAGE.test(next) ? next : paths.models} replace />
  return (
    <EntranceCard
      key={first}
      first={first}
      lead="An account lets you share models and run experiments. Students need none to join a class."
    />
  )
}
