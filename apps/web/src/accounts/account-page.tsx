import { type Account, api, API_LIMITS, urlOf } from '@bale/protocol/api'
import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { call, perform } from '../common/api.ts'
import { TextArea } from '../common/fields.tsx'
import { DialogButton } from '../common/form-dialog.tsx'
import { Form } from '../common/form.tsx'
import { fieldText } from '../common/modal.tsx'
import { Page, Section } from '../common/page.tsx'
import { paths } from '../site/paths.ts'
import { ApiTokens } from './api-tokens.tsx'
import { EmailField, NameField, NewPasswordField, PasswordField } from './credentials.tsx'
import { leaveAccount } from './leave-account.ts'
import { SignedIn } from './signed-in.tsx'

export default function AccountPage(): ReactNode {
  return (
    <SignedIn to="change your settings">
      {(user) => (
        <Page title="Account settings" narrow>
          <ProfileSettings user={user} />
          <SignInSettings user={user} />
          <ApiTokens />
          <YourData />
        </Page>
      )}
    </SignedIn>
  )
}

function ProfileSettings({ user }: { user: Account }): ReactNode {
  const save = (fields: FormData): Promise<Account> =>
    perform(api.updateAccount, { body: { name: fieldText(fields, 'name'), bio: fieldText(fields, 'bio') } })
  const profileLink = (
    <Link className="button" to={paths.person(user.id)}>
      See your profile
    </Link>
  )
  return (
    <Section title="Profile" hint="Anyone can read it.">
      <Form action="Save profile" done="Saved." otherButtons={profileLink} onSubmit={save}>
        <NameField defaultValue={user.name} />
        <TextArea label="About you" name="bio" maxLength={API_LIMITS.descriptionLength} defaultValue={user.bio} />
      </Form>
    </Section>
  )
}

function SignInSettings({ user }: { user: Account }): ReactNode {
  const changeEmail = (fields: FormData): Promise<Account> =>
    perform(api.updateAccount, { body: { email: fieldText(fields, 'email'), password: fieldText(fields, 'password') } })
  const changePassword = (fields: FormData): Promise<void> =>
    call(api.changePassword, {
      body: { current: fieldText(fields, 'current'), password: fieldText(fields, 'password') },
    })
  const emailButton = (
    <DialogButton label="Change address" title="Change your e-mail address" action="Change" onSubmit={changeEmail}>
      <EmailField defaultValue={user.email} />
      <PasswordField label="Your password" />
    </DialogButton>
  )
  return (
    <>
      <Section title="E-mail address" hint={`You sign in as ${user.email}.`} actions={emailButton} />
      <Section title="Password" hint="A change signs your other browsers out.">
        <Form action="Change password" done="Your password is changed." resets onSubmit={changePassword}>
          <div className="field-columns">
            <PasswordField label="Current password" name="current" />
            <NewPasswordField label="New password" />
          </div>
        </Form>
      </Section>
    </>
  )
}

function YourData(): ReactNode {
  const remove = (fields: FormData): Promise<void> =>
    call(api.deleteAccount, { body: { password: fieldText(fields, 'password') } }).then(leaveAccount)
  return (
    <Section title="Your data" hint="The export is a zip with every version of your models.">
      <div className="row">
        <a className="button" href={urlOf(api.exportAccount)} download>
          <Download aria-hidden /> Export my data
        </a>
        <DialogButton
          label="Delete my account"
          className="danger"
          title="Delete your account?"
          action="Delete for good"
          danger
          onSubmit={remove}
        >
          <p>Your models, comments and experiments go with it. Other people’s forks stay. This cannot be undone.</p>
          <PasswordField label="Your password" />
        </DialogButton>
      </div>
    </Section>
  )
}
