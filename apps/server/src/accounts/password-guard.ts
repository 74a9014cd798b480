import { RequestError } from '../api-error.ts'
import { AddressLimit, type Rate } from '../rate-limit.ts'
import { passwordMatches } from './passwords.ts'
import type { User } from './schema.ts'

/** Only wrong passwords count against these. */
const FROM_ADDRESS: Rate = { burst: 500, perSecond: 1 }
const ON_ACCOUNT_FROM_ADDRESS: Rate = { burst: 10, perSecond: 1 / 30 }
/** Far above the last, so that one stranger cannot lock an account's owner out. */
const ON_ACCOUNT: Rate = { burst: 100, perSecond: 1 / 10 }

/** Checks passwords, and slows whoever guesses. */
export class PasswordGuard {
  private readonly fromAddress = new AddressLimit(FROM_ADDRESS)
  private readonly onAccountFromAddress = new AddressLimit(ON_ACCOUNT_FROM_ADDRESS)
  private readonly onAccount = new AddressLimit(ON_ACCOUNT)

  /** @throws RequestError if too many have been wrong. */
  async matches(user: Pick<User, 'email'> & Partial<User>, password: string, address: string): Promise<boolean> {
    const allowances: [AddressLimit, string][] = [
      [this.fromAddress, address],
      [this.onAccountFromAddress, `${user.email} ${address}`],
      [this.onAccount, user.email],
    ]
    if (allowances.some(([limit, key]) => limit.isSpent(key))) {
      throw new RequestError('too-many-requests', 'Too many wrong passwords have been tried. Wait a minute.')
    }
    // Paid beforehand, or guesses sent all at once would all be checked.
    for (const [limit, key] of allowances) limit.spend(key)
    const isRight = await passwordMatches(user.passwordHash, password)
    if (isRight) for (const [limit, key] of allowances) limit.refund(key)
    return isRight
  }

  /** For a user who is signed in, before a grave change. @throws RequestError */
  async confirm(user: User, password: string | undefined, address: string): Promise<void> {
    if (password === undefined) throw new RequestError('bad-request', 'Type your password to make this change.')
    if (!(await this.matches(user, password, address)))
      throw new RequestError('forbidden', 'That is not your password.')
  }
}
