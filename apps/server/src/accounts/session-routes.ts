import { api, type Account, passwordResetPage } from '@bale/protocol/api'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { AddressLimit, type Rate } from '../rate-limit.ts'
import type { Site } from '../site.ts'
import {
  issueCredential,
  LIFETIME_MS,
  redeemCredential,
  revokeCredentials,
  SESSION_COOKIE,
  sessionSecretOf,
} from './credentials.ts'
import { type Letter, sendMail } from './mail.ts'
import type { PasswordGuard } from './password-guard.ts'
import type { User } from './schema.ts'
import { accountOf, createUser, setPassword, userByEmail } from './users.ts'

/** From one address, which may be a whole school's. */
const SIGN_UP_RATE: Rate = { burst: 500, perSecond: 0.5 }
const SIGN_IN_RATE: Rate = { burst: 2000, perSecond: 5 }
const RESET_RATE: Rate = { burst: 100, perSecond: 0.1 }
const MAIL_TO_ONE_RATE: Rate = { burst: 3, perSecond: 1 / 600 }

/** The ways in and out: signing up, in and out, and resetting a password. */
export function addSessionRoutes({ router, db, settings, origin }: Site, guard: PasswordGuard): void {
  const signUps = new AddressLimit(SIGN_UP_RATE)
  const signIns = new AddressLimit(SIGN_IN_RATE)
  const resets = new AddressLimit(RESET_RATE)
  const mails = new AddressLimit(MAIL_TO_ONE_RATE)
  const cookie = {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: settings.publicUrl?.startsWith('https:') ?? false,
  } as const

  async function signIn(user: User, request: FastifyRequest, reply: FastifyReply): Promise<Account> {
    if (user.suspended) throw new RequestError('forbidden', 'This account is suspended. Ask this site’s admin.')
    await endSession(db, request)
    const { secret } = await issueCredential(db, user.id, 'session')
    reply.setCookie(SESSION_COOKIE, secret, { ...cookie, maxAge: LIFETIME_MS.session / 1000 })
    return accountOf(user)
  }

  router.add(api.signUp, async ({ body, request, reply }) => {
    signUps.require(request.ip, 'Too many accounts have been made from here. Wait a minute.')
    return signIn(await createUser(db, body), request, reply)
  })

  router.add(api.signIn, async ({ body: { email, password }, request, reply }) => {
    signIns.require(request.ip, 'Too many have signed in from here. Wait a minute.')
    const user = await userByEmail(db, email)
    const isRight = await guard.matches(user ?? { email }, password, request.ip)
    if (!user || !isRight) throw new RequestError('unauthorized', 'The e-mail address or the password is wrong.')
    return signIn(user, request, reply)
  })

  router.add(api.session, async ({ user }) => ({
    user: user && accountOf(user),
    sendsMail: settings.smtpUrl !== undefined,
    maxUploadMb: settings.maxUploadMb,
  }))

  router.add(api.signOut, async ({ request, reply }) => {
    await endSession(db, request)
    reply.clearCookie(SESSION_COOKIE, cookie)
  })

  router.add(api.requestPasswordReset, async ({ body: { email }, request }) => {
    if (settings.smtpUrl === undefined) {
      throw new RequestError('bad-request', 'This site sends no mail. Ask its admin for a link to reset your password.')
    }
    resets.require(request.ip, 'Too many resets have been asked for from here. Wait a minute.')
    mails.require(email, 'A link has been asked for several times already. Look for the mail, or wait ten minutes.')
    const user = await userByEmail(db, email)
    // Never the request's Host header, which would let a stranger choose where the link leads.
    if (user) await sendMail(settings, resetLetter(email, await passwordResetLink(db, user, origin())))
  })

  router.add(api.resetPassword, async ({ body: { token, password }, request, reply }) => {
    const user = await db.transaction(async (tx) => {
      const userId = await redeemCredential(tx, 'reset', token)
      if (!userId) throw new RequestError('bad-request', 'This link has been used or has expired. Ask for another.')
      // Whoever had the old password may have made tokens.
      await revokeCredentials(tx, userId, ['token'])
      return setPassword(tx, userId, password)
    })
    return signIn(user, request, reply)
  })
}

export async function passwordResetLink(db: Database, user: User, origin: string): Promise<string> {
  return origin + passwordResetPage((await issueCredential(db, user.id, 'reset')).secret)
}

async function endSession(db: Database, request: FastifyRequest): Promise<void> {
  const secret = sessionSecretOf(request.headers)
  if (secret !== undefined) await redeemCredential(db, 'session', secret)
}

function resetLetter(to: string, link: string): Letter {
  const paragraphs = [
    'To choose a new password for your Bale account, open this link within two hours:',
    link,
    'If you did not ask for it, do nothing: your password stays as it is.',
  ]
  return { to, subject: 'Reset your Bale password', text: paragraphs.join('\n\n') }
}
