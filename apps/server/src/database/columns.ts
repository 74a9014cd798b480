/** Kinds of column that several features use. Names are snake_case in the database, by Drizzle's `casing`. */
import { randomInt } from 'node:crypto'
import { customType, text, timestamp } from 'drizzle-orm/pg-core'

/** No vowels, so that an id spells nothing. */
const ID_ALPHABET = 'bcdfghjkmnpqrstvwxz23456789'
const ID_LENGTH = 12

/** Random, so that an id tells nothing of how many others there are. */
export function newId(): string {
  return Array.from({ length: ID_LENGTH }, () => ID_ALPHABET[randomInt(ID_ALPHABET.length)]).join('')
}

export const idColumn = () => text().primaryKey().$defaultFn(newId)
export const timeColumn = () => timestamp({ withTimezone: true })
export const nowColumn = () => timeColumn().notNull().defaultNow()

export const bytea = customType<{ data: Uint8Array; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
})

export const tsvector = customType<{ data: string }>({ dataType: () => 'tsvector' })
