import { type Account, api } from '@bale/protocol/api'
import { keepPreviousData } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ActionButton } from '../common/action-button.tsx'
import { perform, useApi } from '../common/api.ts'
import { Badge } from '../common/badge.tsx'
import { Empty } from '../common/empty.tsx'
import { DialogButton } from '../common/form-dialog.tsx'
import { Loaded } from '../common/loaded.tsx'
import { Page, Section } from '../common/page.tsx'
import { Pager, usePageNumber } from '../common/pager.tsx'
import { SearchBox } from '../common/search-box.tsx'
import { useAddressFields } from '../common/use-address-fields.ts'
import { When } from '../common/when.tsx'
import { paths } from '../site/paths.ts'
import { PersonLink } from './person.tsx'
import { SignedIn } from './signed-in.tsx'

export default function AdminPage(): ReactNode {
  const hiddenLink = (
    <Link className="button" to={`${paths.models}?from=hidden`}>
      See hidden models
    </Link>
  )
  return (
    <SignedIn to="administer this server">
      {(user) => (
        <Page title="Administration" narrow>
          {user.admin ? (
            <>
              <Section
                title="Models and comments"
                hint="Hide a model in its Settings, and a comment in its Discussion."
                actions={hiddenLink}
              />
              <Accounts me={user} />
            </>
          ) : (
            <Empty title="This page is for admins">Whoever runs this server can make you one.</Empty>
          )}
        </Page>
      )}
    </SignedIn>
  )
}

function Accounts({ me }: { me: Account }): ReactNode {
  const query = { q: useAddressFields()[0].get('q') ?? '', page: usePageNumber() }
  const accounts = useApi(api.accounts, { query }, { placeholderData: keepPreviousData })
  return (
    <Section title="Accounts">
      <SearchBox label="Search by name or address" busy={accounts.isPlaceholderData} />
      <Loaded query={accounts} what="the accounts">
        {(found) => (
          <>
            {found.total === 0 && <Empty title="No account matches">Try a part of the name or address.</Empty>}
            <ul className="ruled-list">
              {found.users.map((user) => (
                <li key={user.id} className="row spread">
                  <div>
                    <div className="row">
                      <PersonLink person={user} />
                      {user.admin && <Badge tone="good">Admin</Badge>}
                      {user.suspended && <Badge tone="bad">Suspended</Badge>}
                    </div>
                    <p className="soft small">
                      {user.email} · joined <When time={user.createdAt} />
                    </p>
                  </div>
                  {user.id !== me.id && <Suspension user={user} />}
                </li>
              ))}
            </ul>
            <Pager of={found} />
          </>
        )}
      </Loaded>
    </Section>
  )
}

function Suspension({ user }: { user: Account }): ReactNode {
  const toggle = (): Promise<void> =>
    perform(api.suspendAccount, { params: { id: user.id }, body: { suspended: !user.suspended } })
  return user.suspended ? (
    <ActionButton className="compact" onAct={toggle}>
      Lift suspension
    </ActionButton>
  ) : (
    <DialogButton
      label="Suspend"
      className="compact danger"
      title={`Suspend ${user.name}?`}
      action="Suspend account"
      danger
      onSubmit={toggle}
    >
      <p>They cannot sign in or use their tokens until you lift the suspension.</p>
    </DialogButton>
  )
}
