import { api } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, useLocation, useNavigate } from 'react-router'
import { call, perform } from '../common/api.ts'
import { Form } from '../common/form.tsx'
import { Loaded } from '../common/loaded.tsx'
import { fieldText } from '../common/modal.tsx'
import { paths } from '../site/paths.ts'
import { AccountCard } from './account-card.tsx'
import { EmailField, NewPasswordField } from './credentials.tsx'
import { useSession } from './session.ts'

export default function ResetPasswordPage(): ReactNode {
  const token = useLocation().hash.slice(1)
  return token ? <ChoosePassword token={token} /> : <AskForLink />
}

function AskForLink(): ReactNode {
  return (
    <AccountCard title="Reset your password">
      <Loaded query={useSession()} what="the server’s settings">
        {({ sendsMail }) =>
          sendsMail ? (
            <Form
              action="Send me a link"
              done="If that address has an account, a link is on its way."
              onSubmit={(fields) => call(api.requestPasswordReset, { body: { email: fieldText(fields, 'email') } })}
            >
              <EmailField />
            </Form>
          ) : (
            <p>This server sends no mail. Ask whoever runs it to make you a reset link.</p>
          )
        }
      </Loaded>
    </AccountCard>
  )
}

function ChoosePassword({ token }: { token: string }): ReactNode {
  const navigate = useNavigate()

  async function reset(fields: FormData): Promise<void> {
    await perform(api.resetPassword, { body: { token, password: fieldText(fields, 'password') } })
    await navigate(paths.models, { replace: true })
  }

  return (
    <AccountCard title="Choose a new password">
      <Form action="Set password and sign in" onSubmit={reset}>
        <NewPasswordField label="New password" />
      </Form>
      <p className="soft small">
        A link works once. <Link to={paths.resetPassword}>Ask for another</Link>
      </p>
    </AccountCard>
  )
}
