import { randomUUID } from 'node:crypto'
import { api } from '@bale/protocol/api'
import { issueCredential } from '../../src/accounts/credentials.ts'
import { groupOf, PASSWORD } from '../support/client.ts'
import { ADMINS, ANYONE, OK, type Row, USERS } from './table.ts'

const MEMBERS = [401, 404, OK, OK, 404]
const GROUP_ADMINS = [401, 404, 403, OK, 404]

const ofOwner = ({ owner }) => ({ params: { id: owner.account.id } })
const ofGroup =
  (body) =>
  ({ groupId }) => ({ params: { id: groupId }, body })
const newGroup = async ({ owner, member }) => ({ id: await groupOf(owner, member) })

export const accountRows: Row[] = [
  { endpoint: { method: 'GET', path: '/api/openapi.json' }, outcomes: ANYONE },
  { endpoint: api.session, outcomes: ANYONE },
  { endpoint: api.profile, outcomes: ANYONE, request: ofOwner },
  { endpoint: api.updateAccount, outcomes: USERS, request: () => ({ body: { bio: 'Teacher' } }) },
  {
    endpoint: api.changePassword,
    outcomes: USERS,
    request: () => ({ body: { current: PASSWORD, password: PASSWORD } }),
  },
  { endpoint: api.exportAccount, outcomes: USERS },
  { endpoint: api.tokens, outcomes: USERS },
  { endpoint: api.createToken, outcomes: USERS, request: () => ({ body: { name: 'Script' } }) },
  {
    endpoint: api.deleteToken,
    outcomes: [401, 404, 404, OK, 404],
    request: async ({ owner }) => ({ params: await owner.call(api.createToken, { body: { name: 'Script' } }) }),
  },
  { endpoint: api.accounts, outcomes: ADMINS },
  {
    endpoint: api.suspendAccount,
    outcomes: ADMINS,
    request: (scene) => ({ ...ofOwner(scene), body: { suspended: false } }),
  },
  // This server sends no mail, and tells everyone so.
  {
    endpoint: api.requestPasswordReset,
    outcomes: [400, 400, 400, 400, 400],
    request: () => ({ body: { email: 'ada@example.org' } }),
  },
  {
    endpoint: api.signUp,
    outcomes: ANYONE,
    spends: 'people',
    request: () => ({ body: { name: 'New', email: `${randomUUID()}@example.org`, password: PASSWORD } }),
  },
  {
    endpoint: api.signIn,
    outcomes: ANYONE,
    spends: 'people',
    request: ({ owner }) => ({ body: { email: owner.account.email, password: PASSWORD } }),
  },
  {
    endpoint: api.resetPassword,
    outcomes: ANYONE,
    spends: 'people',
    async request({ site, owner }) {
      const { secret } = await issueCredential(site.backend.db, owner.account.id, 'reset')
      return { body: { token: secret, password: PASSWORD } }
    },
  },
  { endpoint: api.signOut, outcomes: ANYONE, spends: 'people' },
  { endpoint: api.deleteAccount, outcomes: USERS, spends: 'people', request: () => ({ body: { password: PASSWORD } }) },

  { endpoint: api.groups, outcomes: USERS },
  { endpoint: api.createGroup, outcomes: USERS, request: () => ({ body: { name: 'Club' } }) },
  { endpoint: api.group, outcomes: MEMBERS, request: ofGroup(undefined) },
  { endpoint: api.joinGroup, outcomes: MEMBERS, request: ofGroup({}) },
  { endpoint: api.updateGroup, outcomes: GROUP_ADMINS, request: ofGroup({ name: 'Class 8b' }) },
  { endpoint: api.deleteGroup, outcomes: GROUP_ADMINS, request: async (scene) => ({ params: await newGroup(scene) }) },
  {
    endpoint: api.invite,
    outcomes: GROUP_ADMINS,
    request: async (scene) => ({ params: await newGroup(scene), body: { email: scene.stranger.account.email } }),
  },
  {
    endpoint: api.setGroupRole,
    outcomes: GROUP_ADMINS,
    request: async (scene) => ({
      params: { ...(await newGroup(scene)), userId: scene.member.account.id },
      body: { role: 'admin' },
    }),
  },
  {
    endpoint: api.removeMember,
    outcomes: GROUP_ADMINS,
    async request({ owner, member, site }) {
      const other = await site.signUp()
      return { params: { id: await groupOf(owner, member, other), userId: other.account.id } }
    },
  },
]
