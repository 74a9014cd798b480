import * as z from 'zod'
import { emailSchema } from './accounts.ts'
import type { Endpoint } from './endpoint.ts'
import { API_LIMITS, created, id, idParams, line, person, text } from './fields.ts'

const name = line('A name', API_LIMITS.nameLength)
const description = text('A description', API_LIMITS.descriptionLength)
const memberParams = z.object({ id, userId: id })

/** Someone who is `invited` sees the group's name and description, and nothing else until they accept. */
const groupRole = z.enum(['admin', 'member', 'invited'])
export type GroupRole = z.infer<typeof groupRole>

const groupSummary = z.object({ id: z.string(), name: z.string(), description: z.string(), role: groupRole })
export type GroupSummary = z.infer<typeof groupSummary>

const group = groupSummary.extend({
  members: z.array(person.extend({ role: groupRole })),
  joinToken: z.string().nullable().describe('For admins: the secret of the invitation link, while there is one.'),
})
export type Group = z.infer<typeof group>

export const groupEndpoints = {
  groups: {
    method: 'GET',
    path: '/api/groups',
    summary: 'My groups, and those I am invited to.',
    access: 'user',
    reply: z.array(groupSummary),
  },
  createGroup: {
    method: 'POST',
    path: '/api/groups',
    summary: 'Make a group, with me as its admin.',
    access: 'user',
    body: z.object({ name, description: description.default('') }),
    reply: created,
    status: 201,
  },
  group: {
    method: 'GET',
    path: '/api/groups/:id',
    summary: 'A group and its members, or 404 if I am not in it.',
    access: 'user',
    params: idParams,
    reply: group,
  },
  updateGroup: {
    method: 'PATCH',
    path: '/api/groups/:id',
    summary: 'Change a group. `joinLink` makes a new invitation link, or ends the one there is. For its admins.',
    access: 'user',
    params: idParams,
    body: z.object({ name, description, joinLink: z.boolean() }).partial(),
    reply: group,
  },
  deleteGroup: {
    method: 'DELETE',
    path: '/api/groups/:id',
    summary: 'Delete a group. What was shared with it is left to its owners alone. For its admins.',
    access: 'user',
    params: idParams,
  },
  invite: {
    method: 'POST',
    path: '/api/groups/:id/invitations',
    summary: 'Invite the account that has this address. For the group’s admins.',
    access: 'user',
    params: idParams,
    body: z.object({ email: emailSchema }),
  },
  joinGroup: {
    method: 'POST',
    path: '/api/groups/:id/members',
    summary: 'Accept my invitation, or join with the token of an invitation link.',
    access: 'user',
    params: idParams,
    body: z.object({ token: id.optional() }),
    reply: group,
  },
  setGroupRole: {
    method: 'PUT',
    path: '/api/groups/:id/members/:userId',
    summary: 'Make a member an admin, or the reverse. For the group’s admins.',
    access: 'user',
    params: memberParams,
    body: z.object({ role: z.enum(['admin', 'member']) }),
  },
  removeMember: {
    method: 'DELETE',
    path: '/api/groups/:id/members/:userId',
    summary: 'Leave or decline; or, as the group’s admin, remove a member or an invitation.',
    access: 'user',
    params: memberParams,
  },
} as const satisfies Record<string, Endpoint>
