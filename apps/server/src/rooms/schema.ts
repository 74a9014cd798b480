import type { Farewell, MyRoom } from '@bale/protocol'
import { index, integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { users } from '../accounts/schema.ts'
import { bytea, nowColumn, timeColumn } from '../database/columns.ts'

export type Listing = Pick<MyRoom, 'title' | 'activity' | 'students' | 'hasLog' | 'hasRecording'>

export const rooms = pgTable(
  'rooms',
  {
    code: text().primaryKey(),
    /** Kept as it is, since an account's rooms are listed with their host links. */
    secret: text().notNull(),
    ownerId: text().references(() => users.id, { onDelete: 'set null' }),
    /** Tells `bale host` which room it had for this model. */
    hostKey: text(),
    /** The server that has the room, for as long as it holds its presence lock. */
    serverId: integer().notNull(),
    /** Rises each time that a server takes the room. A write with an older one is refused. */
    epoch: integer().notNull(),
    /** The version of the parts' layout. */
    format: integer().notNull(),
    listing: json().$type<Listing>().notNull(),
    /** Set once the room has closed. */
    farewell: json().$type<Farewell>(),
    openedAt: timeColumn().notNull(),
    savedAt: nowColumn(),
  },
  (table) => [index().on(table.ownerId), index().on(table.hostKey)],
)

export type RoomRow = typeof rooms.$inferSelect

/** A room's checkpoint, files, log and recording, in chunks, so that only what has changed is written. */
export const roomParts = pgTable(
  'room_parts',
  {
    code: text()
      .notNull()
      .references(() => rooms.code, { onDelete: 'cascade' }),
    name: text().notNull(),
    chunk: integer().notNull(),
    /** Compressed with gzip. */
    bytes: bytea().notNull(),
  },
  (table) => [primaryKey({ columns: [table.code, table.name, table.chunk] })],
)
