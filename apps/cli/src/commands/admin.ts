import { type Backend, DEFAULT_SETTINGS, passwordResetLink, updateUser, type User, userByEmail } from '@bale/server'
import { runDataCommand } from '../data-command.ts'

const CHANGES = new Map<string, { changes: Partial<User>; result: string }>([
  ['grant', { changes: { admin: true }, result: 'is now an admin' }],
  ['revoke', { changes: { admin: false }, result: 'is no longer an admin' }],
  ['suspend', { changes: { suspended: true }, result: 'is now suspended' }],
  ['unsuspend', { changes: { suspended: false }, result: 'is no longer suspended' }],
])

const USAGE = `bale admin ACTION EMAIL [flags]

  grant, revoke        make an account an admin, or the reverse
  suspend, unsuspend   shut an account out, or let it back in
  reset-password       print a link by which its owner can choose a new password, once and within two hours`

const LOCAL_URL = `http://localhost:${DEFAULT_SETTINGS.port}`
const FLAGS = { 'public-url': `--public-url URL   the address that a reset link starts with (default ${LOCAL_URL})` }

type Flags = { 'public-url'?: string }

export function run(args: string[]): Promise<number> {
  return runDataCommand({ usage: USAGE, flags: FLAGS, objection, run: act }, args)
}

function objection([action, email, extra]: string[], { 'public-url': url = LOCAL_URL }: Flags): string | undefined {
  if (action === undefined) return 'Name an action.'
  if (action !== 'reset-password' && !CHANGES.has(action)) return `There is no action called "${action}".`
  if (email === undefined) return 'Name the account by its e-mail address.'
  if (extra !== undefined) return `Unexpected argument: ${extra}`
  return /^https?:/.test(url) && URL.canParse(url)
    ? undefined
    : '--public-url takes an address such as https://bale.example.org.'
}

async function act(
  { db }: Backend,
  [action, email]: string[],
  { 'public-url': url = LOCAL_URL }: Flags,
): Promise<number> {
  const user = await userByEmail(db, email)
  if (!user) throw new Error(`No account has the address ${email}. Check --data or DATABASE_URL, or sign up first.`)
  const change = CHANGES.get(action)
  if (change) await updateUser(db, user.id, change.changes)
  console.log(change ? `${user.email} ${change.result}.` : await passwordResetLink(db, user, new URL(url).origin))
  return 0
}
