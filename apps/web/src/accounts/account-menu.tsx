import { api } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'react-router'
import { ActionButton } from '../common/action-button.tsx'
import { call } from '../common/api.ts'
import { LinkMenu } from '../common/link-menu.tsx'
import { paths } from '../site/paths.ts'
import { leaveAccount } from './leave-account.ts'
import { Avatar } from './person.tsx'
import { useSignInPath, useUser } from './session.ts'

const ENTRANCE_PAGE = /^\/(sign-in|sign-up|reset-password)/

export default function AccountMenu(): ReactNode {
  const user = useUser()
  const signInPath = useSignInPath()
  const { pathname } = useLocation()

  if (user === undefined) return null
  if (!user) {
    return (
      <Link className="button" to={ENTRANCE_PAGE.test(pathname) ? paths.signIn(paths.models) : signInPath}>
        Sign in
      </Link>
    )
  }
  const label = (
    <>
      <Avatar person={user} />
      <span className="visually-hidden">Account:</span> <bdi className="account-name">{user.name}</bdi>
    </>
  )
  return (
    <LinkMenu className="quiet" label={label}>
      <Link to={paths.person(user.id)}>My models</Link>
      <Link to={paths.upload}>Upload a model</Link>
      <Link to={paths.groups}>My groups</Link>
      <Link to={paths.account}>Account settings</Link>
      {user.admin && <Link to={paths.admin}>Administration</Link>}
      <ActionButton onAct={() => call(api.signOut, {}).then(leaveAccount)}>Sign out</ActionButton>
    </LinkMenu>
  )
}
