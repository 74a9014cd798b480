import type { Group, GroupRole, GroupSummary } from '@bale/protocol/api'
import { and, asc, eq, ne, type SQL, sql, type SQLWrapper } from 'drizzle-orm'
import { users } from '../accounts/schema.ts'
import { RequestError } from '../api-error.ts'
import type { Database } from '../database/database.ts'
import { groups, memberships } from './schema.ts'

type GroupRow = typeof groups.$inferSelect

const summaryColumns = { id: groups.id, name: groups.name, description: groups.description, role: memberships.role }

export function noSuchGroup(): RequestError {
  return new RequestError('not-found', 'There is no such group, or you are not in it.')
}

/** A subquery. An invitation gives no rights. */
export function groupIdsOf(userId: string): SQLWrapper {
  return sql`(select group_id from memberships where user_id = ${userId} and role <> 'invited')`
}

export function groupsOf(db: Database, userId: string): Promise<GroupSummary[]> {
  return db
    .select(summaryColumns)
    .from(memberships)
    .innerJoin(groups, eq(groups.id, memberships.groupId))
    .where(eq(memberships.userId, userId))
    .orderBy(sql`lower(${groups.name})`, groups.id)
}

export async function roleIn(db: Database, groupId: string, userId: string): Promise<GroupRole | undefined> {
  const [membership] = await db.select().from(memberships).where(isMembership(groupId, userId))
  return membership?.role
}

export async function isMember(db: Database, groupId: string, userId: string): Promise<boolean> {
  const role = await roleIn(db, groupId, userId)
  return role === 'admin' || role === 'member'
}

export async function groupById(db: Database, id: string): Promise<GroupRow> {
  const [group] = await db.select().from(groups).where(eq(groups.id, id))
  if (!group) throw noSuchGroup()
  return group
}

/** A group as one user may see it. */
export async function describeGroup(db: Database, id: string, userId: string): Promise<Group> {
  const role = await roleIn(db, id, userId)
  if (!role) throw noSuchGroup()
  const { name, description, joinToken } = await groupById(db, id)
  const members = role === 'invited' ? [] : await membersOf(db, id)
  return { id, name, description, role, members, joinToken: role === 'admin' ? joinToken : null }
}

export function createGroup(
  db: Database,
  userId: string,
  values: { name: string; description: string },
): Promise<string> {
  return db.transaction(async (tx) => {
    const [{ id }] = await tx.insert(groups).values(values).returning()
    await tx.insert(memberships).values({ groupId: id, userId, role: 'admin' })
    return id
  })
}

export async function updateGroup(db: Database, id: string, changes: Partial<GroupRow>): Promise<void> {
  await db
    .update(groups)
    .set({ ...changes, id })
    .where(eq(groups.id, id))
}

export async function deleteGroup(db: Database, id: string): Promise<void> {
  await db.delete(groups).where(eq(groups.id, id))
}

/** Someone who is in the group already stays as they are. */
export async function admit(db: Database, groupId: string, userId: string, role: 'invited' | 'member'): Promise<void> {
  await db
    .insert(memberships)
    .values({ groupId, userId, role })
    .onConflictDoUpdate({
      target: [memberships.groupId, memberships.userId],
      set: { role },
      setWhere: eq(memberships.role, 'invited'),
    })
}

/** With no role, the user leaves. A group that has members keeps an admin, and one that has none is deleted. */
export function setRole(db: Database, groupId: string, userId: string, role: 'admin' | 'member' | null): Promise<void> {
  return db.transaction(async (tx) => {
    const others = await lockOtherMembers(tx, groupId, userId)
    const current = await roleIn(tx, groupId, userId)
    if (!current || (role && current === 'invited')) throw new RequestError('not-found', 'They are not in this group.')
    if (others.length === 0 && role === null) return deleteGroup(tx, groupId)
    if (role !== 'admin' && !others.some((other) => other.role === 'admin')) {
      throw new RequestError('conflict', 'A group needs an admin. Make another member an admin first.')
    }
    if (role) await tx.update(memberships).set({ role }).where(isMembership(groupId, userId))
    else await tx.delete(memberships).where(isMembership(groupId, userId))
  })
}

/** Where the user was the only admin, the longest member takes over. */
export async function leaveAllGroups(tx: Database, userId: string): Promise<void> {
  for (const { id } of await groupsOf(tx, userId)) {
    const others = await lockOtherMembers(tx, id, userId)
    const heir = others.find(({ role }) => role === 'admin') ?? others.at(0)
    if (heir) await setRole(tx, id, heir.userId, 'admin')
    await setRole(tx, id, userId, null)
  }
}

/** The lock keeps two admins from stepping down at once. */
async function lockOtherMembers(
  tx: Database,
  groupId: string,
  userId: string,
): Promise<(typeof memberships.$inferSelect)[]> {
  await tx.select({ id: groups.id }).from(groups).where(eq(groups.id, groupId)).for('update')
  return tx
    .select()
    .from(memberships)
    .where(and(eq(memberships.groupId, groupId), ne(memberships.userId, userId), ne(memberships.role, 'invited')))
    .orderBy(asc(memberships.createdAt))
}

function membersOf(db: Database, groupId: string): Promise<Group['members']> {
  return db
    .select({ id: users.id, name: users.name, role: memberships.role })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.groupId, groupId))
    .orderBy(sql`lower(${users.name})`, users.id)
}

function isMembership(groupId: string, userId: string): SQL | undefined {
  return and(eq(memberships.groupId, groupId), eq(memberships.userId, userId))
}
