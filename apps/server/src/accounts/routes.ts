import { api, type ApiToken } from '@bale/protocol/api'
import { RequestError } from '../api-error.ts'
import { zipOf } from '../api/zip.ts'
import { relabelModelsOf } from '../commons/words.ts'
import type { Site } from '../site.ts'
import {
  type Credential,
  issueCredential,
  revokeCredentials,
  revokeToken,
  SESSION_COOKIE,
  sessionSecretOf,
  tokensOf,
} from './credentials.ts'
import { deleteAccount } from './deletion.ts'
import { exportEntries } from './export.ts'
import { PasswordGuard } from './password-guard.ts'
import { addSessionRoutes } from './session-routes.ts'
import { accountOf, findUsers, profileOf, setPassword, updateUser, userById } from './users.ts'

export function addAccountRoutes(site: Site): void {
  const { router, db } = site
  const guard = new PasswordGuard()
  addSessionRoutes(site, guard)

  router.add(api.profile, async ({ params }) => profileOf(await userById(db, params.id)))

  router.add(api.updateAccount, async ({ user, body: { password, ...changes }, request }) => {
    const isMoving = changes.email !== undefined && changes.email !== user.email
    if (isMoving) await guard.confirm(user, password, request.ip)
    return db.transaction(async (tx) => {
      const updated = await updateUser(tx, user.id, changes)
      if (isMoving) await revokeCredentials(tx, user.id, ['reset'])
      if (updated.name !== user.name) await relabelModelsOf(tx, user.id)
      return accountOf(updated)
    })
  })

  router.add(api.changePassword, async ({ user, body, request }) => {
    await guard.confirm(user, body.current, request.ip)
    await setPassword(db, user.id, body.password, sessionSecretOf(request.headers))
  })

  router.add(api.exportAccount, async ({ user }) => zipOf(db, 'My Bale data', await exportEntries(db, user)))

  router.add(api.deleteAccount, async ({ user, body, request, reply }) => {
    await guard.confirm(user, body.password, request.ip)
    await deleteAccount(db, user.id)
    reply.clearCookie(SESSION_COOKIE, { path: '/' })
  })

  router.add(api.tokens, async ({ user }) => (await tokensOf(db, user.id)).map(describeToken))

  router.add(api.createToken, async ({ user, body }) => {
    const credential = await issueCredential(db, user.id, 'token', body.name)
    return { ...describeToken(credential), token: credential.secret }
  })

  router.add(api.deleteToken, async ({ user, params }) => {
    if (!(await revokeToken(db, user.id, params.id))) throw new RequestError('not-found', 'You have no such token.')
  })

  router.add(api.accounts, async ({ query: { q, ...paging } }) => {
    const { total, found } = await findUsers(db, q, paging)
    return { ...paging, total, users: found.map(accountOf) }
  })

  router.add(api.suspendAccount, async ({ user, params, body }) => {
    if (params.id === user.id) throw new RequestError('bad-request', 'You cannot suspend your own account.')
    await updateUser(db, params.id, body)
  })
}

function describeToken({ id, name, createdAt, lastUsedAt }: Credential): ApiToken {
  return { id, name, createdAt: createdAt.toISOString(), lastUsedAt: lastUsedAt?.toISOString() ?? null }
}
