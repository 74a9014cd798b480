import { pgTable, text } from 'drizzle-orm/pg-core'
import { bytea } from './columns.ts'

/** Each file once, by its SHA-256. Refer to `hash` by an indexed foreign key: that is what keeps a blob. */
export const blobs = pgTable('blobs', {
  hash: text().primaryKey(),
  bytes: bytea().notNull(),
})
