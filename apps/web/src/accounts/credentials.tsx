import { api, API_LIMITS } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { perform } from '../common/api.ts'
import { TextField } from '../common/fields.tsx'
import { fieldText } from '../common/modal.tsx'

export type Entrance = 'sign-in' | 'sign-up'

export const ENTRANCE_LABELS: Record<Entrance, string> = { 'sign-in': 'Sign in', 'sign-up': 'Create account' }

/** Sends the fields of `Credentials`. @throws RequestFailure */
export async function enter(entrance: Entrance, fields: FormData): Promise<void> {
  const body = { email: fieldText(fields, 'email'), password: fieldText(fields, 'password') }
  if (entrance === 'sign-in') await perform(api.signIn, { body })
  else await perform(api.signUp, { body: { ...body, name: fieldText(fields, 'name') } })
}

export function Credentials({ entrance }: { entrance: Entrance }): ReactNode {
  const isNew = entrance === 'sign-up'
  return (
    <>
      {isNew && <NameField />}
      <EmailField />
      {isNew ? <NewPasswordField label="Password" /> : <PasswordField label="Password" />}
    </>
  )
}

export function OtherEntrance({
  entrance,
  onChange,
}: {
  entrance: Entrance
  onChange: (to: Entrance) => void
}): ReactNode {
  const isNew = entrance === 'sign-up'
  return (
    <p className="soft small">
      {isNew ? 'Have an account?' : 'New here?'}{' '}
      <button type="button" className="link-button" onClick={() => onChange(isNew ? 'sign-in' : 'sign-up')}>
        {isNew ? 'Use it instead' : 'Create an account'}
      </button>
    </p>
  )
}

export function NameField({ defaultValue }: { defaultValue?: string }): ReactNode {
  return (
    <TextField
      label="Name"
      hint="Shown beside your models and comments."
      name="name"
      autoComplete="name"
      required
      maxLength={API_LIMITS.nameLength}
      defaultValue={defaultValue}
    />
  )
}

export function EmailField({ defaultValue }: { defaultValue?: string }): ReactNode {
  return (
    <TextField label="E-mail" name="email" type="email" autoComplete="username" required defaultValue={defaultValue} />
  )
}

export function PasswordField({ label, name = 'password' }: { label: string; name?: string }): ReactNode {
  return <TextField label={label} name={name} type="password" autoComplete="current-password" required />
}

export function NewPasswordField({ label }: { label: string }): ReactNode {
  return (
    <TextField
      label={label}
      hint={`At least ${API_LIMITS.shortestPassword} characters.`}
      name="password"
      type="password"
      autoComplete="new-password"
      required
      minLength={API_LIMITS.shortestPassword}
    />
  )
}
