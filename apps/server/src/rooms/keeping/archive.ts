/** Rooms that are only in the database. */
import type { Farewell } from '@bale/protocol'
import type { Settings } from '../../settings.ts'
import { Records } from '../records/records.ts'
import { changesBetween } from './part-changes.ts'
import type { RoomHeader, RoomStore } from './room-store.ts'
import { archiveParts, readRecords } from './saved-room.ts'

const DAY_MS = 24 * 3_600_000
/** How long a room that a server has left waits for somebody to come back. */
const LEFT_DAYS = 7
/** How long a closed room's log and recording are kept. */
const CLOSED_DAYS = 30

interface Surroundings {
  store: RoomStore
  settings: Settings
}

export interface Archive {
  title: string
  records: Records
  save(): Promise<void>
}

export function recordsOf(
  code: string,
  { store, settings }: Surroundings,
  parts = new Map<string, Uint8Array>(),
): Records {
  return new Records(settings, (name) => store.readPart(code, name), readRecords(parts))
}

export async function openArchive(header: RoomHeader, surroundings: Surroundings): Promise<Archive> {
  const { store } = surroundings
  const records = recordsOf(header.code, surroundings, await store.readParts(header.code))
  async function save(): Promise<void> {
    const listing = { ...header.listing, students: 0, ...records.contents }
    await store.write({ ...header, listing }, changesBetween(null, archiveParts(records)))
  }
  return { title: header.listing.title, records, save }
}

export async function closeStored(header: RoomHeader, farewell: Farewell, surroundings: Surroundings): Promise<void> {
  await (await openArchive({ ...header, farewell }, surroundings)).save()
}

export function sweepStored(store: RoomStore, farewell: Farewell): Promise<void> {
  const daysAgo = (days: number): Date => new Date(Date.now() - days * DAY_MS)
  return store.sweep({ leftBefore: daysAgo(LEFT_DAYS), closedBefore: daysAgo(CLOSED_DAYS) }, farewell)
}
