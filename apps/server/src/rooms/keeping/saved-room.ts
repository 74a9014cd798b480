/** A room as parts for the store. What changes often is kept apart from what is large. */
import { deserialize, serialize } from 'node:v8'
import type { Draft } from '@bale/protocol'
import type { RoomOrigin } from '@bale/protocol/api'
import type { ResumeOptions } from '@bale/sandbox'
import type { Loan } from '../../catalog/lender.ts'
import type { SavedClassroom } from '../classroom.ts'
import type { Records, SavedRecords } from '../records/records.ts'
import type { Room } from '../room.ts'
import type { Parts } from './part-changes.ts'

/** Raise it when a part, or the session inside the sandbox's checkpoint, changes in a way that old ones do not fit. */
export const FORMAT = 1

const FILE_PREFIX = 'file/'

export interface SavedRoom extends Pick<ResumeOptions, 'checkpoint' | 'journal'> {
  origin: RoomOrigin | null
  loan: Loan | undefined
  classroom: SavedClassroom
  draft: Draft
  files: ReadonlyMap<string, Uint8Array>
}

const serialized = new WeakMap<object, Uint8Array>()

/** For large values that are replaced, and never changed. */
function serializeOnce(value: object): Uint8Array {
  const bytes = serialized.get(value) ?? serialize(value)
  serialized.set(value, bytes)
  return bytes
}

/** Of a closed room, only the log and the recording are kept. */
export function partsOf(room: Room, loan: Loan | undefined): Parts {
  const { records, sandbox, origin, classroom, draft } = room
  if (room.header.farewell) return archiveParts(records)
  const files = new Map(sandbox.folder.list().map(({ path }) => [path, sandbox.folder.read(path)]))
  const saved = { ...sandbox.save(), origin, loan, classroom: classroom.save(), draft: draft.draft, files }
  return new Map([...roomParts(saved), ...recordParts(records)])
}

export function archiveParts(records: Records): Parts {
  return records.areEmpty ? new Map() : recordParts(records)
}

function roomParts({ checkpoint, draft, files, ...rest }: SavedRoom): Parts {
  const parts = new Map<string, Uint8Array>([
    ['class', serialize(rest)],
    ['source', serializeOnce(checkpoint.source)],
    ['draft', serializeOnce(draft)],
  ])
  if (checkpoint.session) parts.set('session', checkpoint.session)
  if (checkpoint.drawing) parts.set('drawing', serializeOnce(checkpoint.drawing))
  // A path may hold what Postgres's text cannot.
  for (const [path, bytes] of files) parts.set(FILE_PREFIX + JSON.stringify(path), bytes)
  return parts
}

function recordParts(records: Records): Parts {
  const { record, pieces } = records.save()
  return new Map([['records', serialize(record)], ...pieces])
}

export function readRoom(parts: ReadonlyMap<string, Uint8Array>): SavedRoom {
  const read = (name: string): unknown => deserialize(parts.get(name) ?? serialize(null))
  const files = [...parts].filter(([name]) => name.startsWith(FILE_PREFIX))
  return {
    ...(read('class') as SavedRoom),
    checkpoint: { source: read('source'), session: parts.get('session') ?? null, drawing: read('drawing') },
    draft: read('draft'),
    files: new Map(files.map(([name, bytes]) => [JSON.parse(name.slice(FILE_PREFIX.length)) as string, bytes])),
  } as SavedRoom
}

export function readRecords(parts: ReadonlyMap<string, Uint8Array>): SavedRecords | undefined {
  const bytes = parts.get('records')
  return bytes && (deserialize(bytes) as SavedRecords)
}
