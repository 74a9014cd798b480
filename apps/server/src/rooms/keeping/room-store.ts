import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import type { Farewell } from '@bale/protocol'
import { and, desc, eq, gt, inArray, isNotNull, isNull, like, lt, not, or, type SQL, sql } from 'drizzle-orm'
import type { Connection, Database } from '../../database/database.ts'
import { roomParts, type RoomRow, rooms } from '../schema.ts'
import { isOrphaned, Presence } from './presence.ts'

const CHUNKS_PER_INSERT = 16
const MAX_LISTED = 200
/** Pieces of a log or a recording are read only on demand. */
const isTapePiece = or(like(roomParts.name, 'log/%'), like(roomParts.name, 'recording/%'))!

export type RoomHeader = Omit<RoomRow, 'serverId' | 'savedAt'>

export interface Chunk {
  name: string
  chunk: number
  bytes: Uint8Array
}

export interface PartChanges {
  chunks: Chunk[]
  /** Parts to empty before the chunks are written. */
  emptied: string[]
  /** If given, every part that is not named here is deleted. */
  keptOnly?: string[]
}

/** All the queries on saved rooms. */
export class RoomStore {
  private readonly db: Database
  private readonly presence: Presence

  constructor({ db, pool }: Connection) {
    this.db = db
    this.presence = new Presence(pool)
  }

  /** Writes all or nothing. Reports false if another server has taken the room since. */
  async write(header: RoomHeader, { chunks, emptied, keptOnly }: PartChanges): Promise<boolean> {
    const { code, secret, epoch, format, listing, farewell } = header
    const rows: (typeof roomParts.$inferInsert)[] = []
    for (const chunk of chunks) rows.push({ ...chunk, code, bytes: await promisify(gzip)(chunk.bytes, { level: 1 }) })
    await this.presence.hold()
    return this.db.transaction(async (tx) => {
      const written = await tx
        .insert(rooms)
        .values({ ...header, serverId: this.presence.serverId })
        .onConflictDoUpdate({
          target: rooms.code,
          set: { format, listing, farewell, savedAt: sql`now()` },
          setWhere: and(eq(rooms.epoch, epoch), eq(rooms.secret, secret)),
        })
      if (written.rowCount === 0) return false

      const ofRoom = eq(roomParts.code, code)
      if (keptOnly) await tx.delete(roomParts).where(and(ofRoom, not(isNamed(keptOnly))))
      if (emptied.length > 0) await tx.delete(roomParts).where(and(ofRoom, isNamed(emptied)))
      while (rows.length > 0) {
        await tx
          .insert(roomParts)
          .values(rows.splice(0, CHUNKS_PER_INSERT))
          .onConflictDoUpdate({
            target: [roomParts.code, roomParts.name, roomParts.chunk],
            set: { bytes: sql`excluded.bytes` },
          })
      }
      return true
    })
  }

  async find(code: string): Promise<RoomRow | undefined> {
    const [row] = await this.db.select().from(rooms).where(eq(rooms.code, code))
    return row
  }

  /** Takes an open room that no other living server has. From then on, its last server can write nothing to it. */
  async claim(code: string): Promise<RoomRow | undefined> {
    await this.presence.hold()
    const { serverId } = this.presence
    const [row] = await this.db
      .update(rooms)
      .set({ serverId, epoch: sql`${rooms.epoch} + 1` })
      .where(and(eq(rooms.code, code), isNull(rooms.farewell), or(eq(rooms.serverId, serverId), isOrphaned)))
      .returning()
    return row
  }

  /** The code of the room that `bale host` last left for this model. */
  async lastHosted(hostKey: string, since: Date): Promise<string | undefined> {
    const [row] = await this.db
      .select({ code: rooms.code })
      .from(rooms)
      .where(and(eq(rooms.hostKey, hostKey), isNull(rooms.farewell), gt(rooms.savedAt, since), isOrphaned))
      .orderBy(desc(rooms.savedAt))
      .limit(1)
    return row?.code
  }

  /** The rooms with these codes, and those of this account. */
  list(codes: string[], ownerId: string | undefined): Promise<RoomRow[]> {
    const isWanted = or(inArray(rooms.code, codes), ownerId === undefined ? undefined : eq(rooms.ownerId, ownerId))
    const isWorthListing = sql`${rooms.farewell} is null or exists (select from ${roomParts} where ${and(
      eq(roomParts.code, rooms.code),
      isTapePiece,
    )})`
    return this.db
      .select()
      .from(rooms)
      .where(and(isWanted, sql`(${isWorthListing})`))
      .orderBy(desc(rooms.openedAt))
      .limit(MAX_LISTED)
  }

  /** All but the pieces of the log and the recording. */
  readParts(code: string): Promise<Map<string, Uint8Array>> {
    return this.read(code, not(isTapePiece))
  }

  async readPart(code: string, name: string): Promise<Uint8Array> {
    const bytes = (await this.read(code, eq(roomParts.name, name))).get(name)
    if (!bytes) throw new Error(`Room ${code} has no saved part ${name}.`)
    return bytes
  }

  /** Closes the rooms that nobody has come back to, and deletes those that closed long ago. */
  async sweep(limits: { leftBefore: Date; closedBefore: Date }, farewell: Farewell): Promise<void> {
    await this.db.transaction(async (tx) => {
      await tx.delete(rooms).where(and(isNotNull(rooms.farewell), lt(rooms.savedAt, limits.closedBefore)))
      const closed = await tx
        .update(rooms)
        .set({ farewell, savedAt: sql`now()`, epoch: sql`${rooms.epoch} + 1` })
        .where(and(isNull(rooms.farewell), lt(rooms.savedAt, limits.leftBefore), isOrphaned))
        .returning({ code: rooms.code })
      const codes = closed.map(({ code }) => code)
      const isKept = or(isTapePiece, eq(roomParts.name, 'records'))!
      await tx.delete(roomParts).where(and(inArray(roomParts.code, codes), not(isKept)))
    })
  }

  /** Leaves this server's rooms to the next one. */
  close(): Promise<void> {
    return this.presence.end()
  }

  private async read(code: string, filter: SQL): Promise<Map<string, Uint8Array>> {
    const rows = await this.db
      .select()
      .from(roomParts)
      .where(and(eq(roomParts.code, code), filter))
      .orderBy(roomParts.chunk)
    const chunks = new Map<string, Buffer[]>()
    for (const { name, bytes } of rows) chunks.set(name, [...(chunks.get(name) ?? []), await promisify(gunzip)(bytes)])
    return new Map([...chunks].map(([name, pieces]) => [name, Buffer.concat(pieces)]))
  }
}

/** One parameter, however many names. */
function isNamed(names: string[]): SQL {
  return sql`(${roomParts.name} = any(${sql.param(names)}::text[]))`
}
