/** The models that were opened or edited in this browser. An edited one is kept whole, and so outlives its room. */
import type { ListedModel, TeacherAuth } from '@bale/protocol'
import { createStore, del, get, set, values } from 'idb-keyval'
import type { Original, Source } from '../store/source.ts'

/** Work that is not saved anywhere else is never dropped to keep to this. */
const MOST_KEPT = 10
/** Larger files are not worth their place in the browser's storage. */
export const MOST_BYTES_KEPT = 20 * 2 ** 20

interface Entry {
  key: string
  name: string
  /** In milliseconds since 1970. */
  time: number
}

export interface OpenedEntry extends Entry {
  opened: ListedModel | File
}

export interface DraftEntry extends Entry {
  room: TeacherAuth
  source: Source
  original: Original
  /** The room's draft, as last known. */
  shared: { source: Source; revision: number }
  /** The other files in the model's folder, each named by its path. */
  files: File[]
  unsaved: boolean
}

export type RecentEntry = OpenedEntry | DraftEntry

const database = createStore('bale-workbench', 'recent')

/** The latest first. A browser that allows no storage has none. */
export async function recentEntries(): Promise<RecentEntry[]> {
  const entries = await values<RecentEntry>(database).catch(() => [])
  return entries.toSorted((a, b) => b.time - a.time)
}

export function isUnsaved(entry: RecentEntry): boolean {
  return 'unsaved' in entry && entry.unsaved
}

export function draftKey({ code }: TeacherAuth): string {
  return `room ${code}`
}

export async function draftOf(room: TeacherAuth): Promise<DraftEntry | undefined> {
  const entry = await get<DraftEntry>(draftKey(room), database).catch(() => undefined)
  return entry?.room.secret === room.secret ? entry : undefined
}

/** @throws DOMException if the browser's storage is full or switched off. */
export function keep(entry: RecentEntry): Promise<void> {
  return set(entry.key, entry, database)
}

export function forget({ key }: RecentEntry): Promise<void> {
  return del(key, database)
}

export async function rememberOpening(opened: ListedModel | File): Promise<void> {
  const isFile = opened instanceof File
  if (isFile && opened.size > MOST_BYTES_KEPT) return
  const [key, name] = isFile ? [`file ${opened.name}`, opened.name] : [`${opened.source} ${opened.path}`, opened.title]
  try {
    // A chosen file is only a pointer to the disk, where it may change or go.
    await keep({ key, name, time: Date.now(), opened: isFile ? new File([await opened.arrayBuffer()], name) : opened })
    const spare = (await recentEntries()).filter((entry) => !isUnsaved(entry)).slice(MOST_KEPT)
    await Promise.all(spare.map(forget))
  } catch {
    // The list is only a convenience.
  }
}
