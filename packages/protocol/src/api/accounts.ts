import * as z from 'zod'
import type { Endpoint } from './endpoint.ts'
import { API_LIMITS, id, idParams, line, pageInfo, paging, person, text, time } from './fields.ts'

const { shortestPassword, longestPassword } = API_LIMITS

const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s\p{Cc}@<>,;"]+@[^\s\p{Cc}@<>,;"]+$/u, 'Type an e-mail address, such as ada@example.org.')
const name = line('A name', API_LIMITS.nameLength)
const password = z.string().max(longestPassword, `A password can have at most ${longestPassword} characters.`)
const newPassword = password.min(shortestPassword, `A password needs at least ${shortestPassword} characters.`)

export { email as emailSchema }

/** What anyone may know of a user. */
const profile = person.extend({ bio: z.string(), createdAt: time })
export type Profile = z.infer<typeof profile>

const account = profile.extend({ email: z.string(), admin: z.boolean(), suspended: z.boolean() })
export type Account = z.infer<typeof account>

const apiToken = z.object({ id: z.string(), name: z.string(), createdAt: time, lastUsedAt: time.nullable() })
export type ApiToken = z.infer<typeof apiToken>

export const accountEndpoints = {
  signUp: {
    method: 'POST',
    path: '/api/users',
    summary: 'Make an account and sign in. 409 if the address has one.',
    access: 'anyone',
    body: z.object({ email, name, password: newPassword }),
    reply: account,
    status: 201,
  },
  signIn: {
    method: 'POST',
    path: '/api/session',
    summary: 'Sign in, and get a session cookie.',
    access: 'anyone',
    body: z.object({ email, password }),
    reply: account,
  },
  session: {
    method: 'GET',
    path: '/api/session',
    summary: 'Who is signed in, if anyone, and what this server offers.',
    access: 'anyone',
    reply: z.object({ user: account.nullable(), sendsMail: z.boolean(), maxUploadMb: z.number() }),
  },
  signOut: { method: 'DELETE', path: '/api/session', summary: 'Sign out.', access: 'anyone' },
  profile: {
    method: 'GET',
    path: '/api/users/:id',
    summary: 'A user’s public profile.',
    access: 'anyone',
    params: idParams,
    reply: profile,
  },
  updateAccount: {
    method: 'PATCH',
    path: '/api/me',
    summary: 'Change my profile. A new address needs the password.',
    access: 'user',
    body: z.object({ name, bio: text('A profile', API_LIMITS.descriptionLength), email, password }).partial(),
    reply: account,
  },
  changePassword: {
    method: 'PUT',
    path: '/api/me/password',
    summary: 'Change my password, and sign my other browsers out.',
    access: 'user',
    body: z.object({ current: password, password: newPassword }),
  },
  exportAccount: {
    method: 'GET',
    path: '/api/me/export',
    summary: 'A zip of my data, with every version of my models.',
    access: 'user',
    reply: 'file',
  },
  deleteAccount: {
    method: 'DELETE',
    path: '/api/me',
    summary: 'Delete my account, models and comments. Other people’s forks stay.',
    access: 'user',
    body: z.object({ password }),
  },
  requestPasswordReset: {
    method: 'POST',
    path: '/api/password-resets',
    summary: 'Mail a reset link, if the address has an account. 400 if this server sends no mail.',
    access: 'anyone',
    body: z.object({ email }),
  },
  resetPassword: {
    method: 'POST',
    path: '/api/password-resets/redeem',
    summary: 'Set a password with the token of a reset link, and sign in.',
    access: 'anyone',
    body: z.object({ token: id, password: newPassword }),
    reply: account,
  },
  tokens: {
    method: 'GET',
    path: '/api/me/tokens',
    summary: 'My API tokens.',
    access: 'user',
    reply: z.array(apiToken),
  },
  createToken: {
    method: 'POST',
    path: '/api/me/tokens',
    summary: 'Make an API token. Its secret is shown only this once.',
    access: 'user',
    body: z.object({ name }),
    reply: apiToken.extend({ token: z.string() }),
    status: 201,
  },
  deleteToken: {
    method: 'DELETE',
    path: '/api/me/tokens/:id',
    summary: 'Revoke an API token.',
    access: 'user',
    params: idParams,
  },
  accounts: {
    method: 'GET',
    path: '/api/users',
    summary: 'Find accounts by name or address.',
    access: 'admin',
    query: paging.extend({ q: text('A search', 200).default('') }),
    reply: pageInfo.extend({ users: z.array(account) }),
  },
  suspendAccount: {
    method: 'PUT',
    path: '/api/users/:id/suspended',
    summary: 'Suspend an account, or lift that.',
    access: 'admin',
    params: idParams,
    body: z.object({ suspended: z.boolean() }),
  },
} as const satisfies Record<string, Endpoint>
