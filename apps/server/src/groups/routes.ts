import { api } from '@bale/protocol/api'
import type { User } from '../accounts/schema.ts'
import { userByEmail } from '../accounts/users.ts'
import { RequestError } from '../api-error.ts'
import { newSecret, sameSecret } from '../rooms/secrets.ts'
import type { Site } from '../site.ts'
import {
  admit,
  createGroup,
  deleteGroup,
  describeGroup,
  groupById,
  groupsOf,
  noSuchGroup,
  roleIn,
  setRole,
  updateGroup,
} from './groups.ts'

export function addGroupRoutes({ router, db }: Site): void {
  async function requireAdmin(groupId: string, user: User): Promise<void> {
    const role = await roleIn(db, groupId, user.id)
    if (!role) throw noSuchGroup()
    if (role !== 'admin') throw new RequestError('forbidden', 'Only the group’s admins can do this.')
  }

  router.add(api.groups, ({ user }) => groupsOf(db, user.id))
  router.add(api.createGroup, async ({ user, body }) => ({ id: await createGroup(db, user.id, body) }))
  router.add(api.group, ({ user, params }) => describeGroup(db, params.id, user.id))

  router.add(api.updateGroup, async ({ user, params: { id }, body: { joinLink, ...changes } }) => {
    await requireAdmin(id, user)
    const link = joinLink === undefined ? {} : { joinToken: joinLink ? newSecret() : null }
    await updateGroup(db, id, { ...changes, ...link })
    return describeGroup(db, id, user.id)
  })

  router.add(api.deleteGroup, async ({ user, params: { id } }) => {
    await requireAdmin(id, user)
    await deleteGroup(db, id)
  })

  router.add(api.invite, async ({ user, params: { id }, body: { email } }) => {
    await requireAdmin(id, user)
    const invited = await userByEmail(db, email)
    if (!invited) {
      throw new RequestError(
        'bad-request',
        `No account has the address ${email}. Send them the invitation link instead.`,
      )
    }
    await admit(db, id, invited.id, 'invited')
  })

  router.add(api.joinGroup, async ({ user, params: { id }, body: { token } }) => {
    if (!(await roleIn(db, id, user.id))) {
      if (token === undefined) throw noSuchGroup()
      const { joinToken } = await groupById(db, id)
      if (joinToken === null || !sameSecret(joinToken, token)) {
        throw new RequestError('not-found', 'This invitation link no longer works. Ask for a new one.')
      }
    }
    await admit(db, id, user.id, 'member')
    return describeGroup(db, id, user.id)
  })

  router.add(api.setGroupRole, async ({ user, params: { id, userId }, body }) => {
    await requireAdmin(id, user)
    await setRole(db, id, userId, body.role)
  })

  router.add(api.removeMember, async ({ user, params: { id, userId } }) => {
    if (userId !== user.id) await requireAdmin(id, user)
    await setRole(db, id, userId, null)
  })
}
