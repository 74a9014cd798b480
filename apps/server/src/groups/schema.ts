import { index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { users } from '../accounts/schema.ts'
import { idColumn, nowColumn } from '../database/columns.ts'

export const groups = pgTable('groups', {
  id: idColumn(),
  name: text().notNull(),
  description: text().notNull().default(''),
  joinToken: text(),
  createdAt: nowColumn(),
})

export const memberships = pgTable(
  'memberships',
  {
    groupId: text()
      .notNull()
      .references(() => groups.id, { onDelete: 'cascade' }),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    role: text({ enum: ['admin', 'member', 'invited'] }).notNull(),
    createdAt: nowColumn(),
  },
  (table) => [primaryKey({ columns: [table.groupId, table.userId] }), index('memberships_user').on(table.userId)],
)
