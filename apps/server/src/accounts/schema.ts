import { boolean, index, pgTable, text } from 'drizzle-orm/pg-core'
import { idColumn, nowColumn, timeColumn } from '../database/columns.ts'

export const users = pgTable('users', {
  id: idColumn(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  bio: text().notNull().default(''),
  passwordHash: text().notNull(),
  admin: boolean().notNull().default(false),
  suspended: boolean().notNull().default(false),
  createdAt: nowColumn(),
})

export type User = typeof users.$inferSelect

/** Sessions, API tokens and reset links. Only a secret's hash is kept. */
export const credentials = pgTable(
  'credentials',
  {
    id: idColumn(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    kind: text({ enum: ['session', 'token', 'reset'] }).notNull(),
    secretHash: text().notNull().unique('credentials_secret_hash_unique'),
    name: text().notNull().default(''),
    createdAt: nowColumn(),
    lastUsedAt: timeColumn(),
    expiresAt: timeColumn(),
  },
  (table) => [index('credentials_user').on(table.userId)],
)
