import type { ByteReader, ByteWriter } from './bytes.ts'
import { readDepth, readEye, sameEye, writeDepth, writeEye } from './space-frame.ts'
import { sameDepth } from './space-state.ts'
import type { ViewGeometry, ViewState } from './state.ts'
import { applyTableDiff, writeTableDiff } from './table-diff.ts'

// A frame is: its kind, its sequence number, which of the parts below follow, those parts, and the tables' diffs.
// A 2D world has three tables, and never the last two parts.

export const DIFF = 0
export const SNAPSHOT = 1

const GEOMETRY = 1
const TICKS = 2
const PERSPECTIVE = 4
const DEPTH = 8
const EYE = 16

const PERSPECTIVES = ['observe', 'ride', 'follow', 'watch'] as const
const SUBJECT_KINDS = [undefined, 'turtle', 'patch', 'link'] as const

/** Writes what turns `sent` into `next`, and makes it so. Reports whether anything differed. */
export function writeChanges(writer: ByteWriter, sent: ViewState, next: ViewState): boolean {
  let parts = 0
  if (!sameGeometry(sent.geometry, next.geometry)) parts |= GEOMETRY
  if (sent.ticks !== next.ticks) parts |= TICKS
  if (!samePerspective(sent, next)) parts |= PERSPECTIVE
  if (!sameDepth(sent.space, next.space)) parts |= DEPTH
  if (next.space && (parts & DEPTH || !sent.space || !sameEye(sent.space.eye, next.space.eye))) parts |= EYE
  writer.unsigned(parts)

  if (parts & GEOMETRY) writeGeometry(writer, (sent.geometry = next.geometry))
  if (parts & TICKS) writer.float((sent.ticks = next.ticks))
  if (parts & PERSPECTIVE) {
    sent.perspective = next.perspective
    sent.subject = next.subject
    writer.unsigned(PERSPECTIVES.indexOf(next.perspective))
    writer.unsigned(SUBJECT_KINDS.indexOf(next.subject?.kind))
    if (next.subject) writer.signed(next.subject.id)
  }
  if (parts & DEPTH) sent.space = writeDepth(writer, next.space)
  if (parts & EYE && sent.space && next.space) writeEye(writer, (sent.space.eye = next.space.eye))

  const nextTables = next.tables
  const changedTables = sent.tables.map((table, index) => writeTableDiff(writer, table, nextTables[index]))
  return parts !== 0 || changedTables.includes(true)
}

export function applyChanges(reader: ByteReader, state: ViewState): void {
  const parts = reader.unsigned()
  if (parts & GEOMETRY) state.geometry = readGeometry(reader)
  if (parts & TICKS) state.ticks = reader.float()
  if (parts & PERSPECTIVE) {
    state.perspective = PERSPECTIVES[reader.unsigned()]
    const kind = SUBJECT_KINDS[reader.unsigned()]
    state.subject = kind ? { kind, id: reader.signed() } : null
  }
  if (parts & DEPTH) state.space = readDepth(reader)
  if (parts & EYE && state.space) state.space.eye = readEye(reader)
  for (const table of state.tables) applyTableDiff(reader, table)
}

export function sameGeometry(a: ViewGeometry, b: ViewGeometry): boolean {
  return (Object.keys(a) as (keyof ViewGeometry)[]).every((name) => a[name] === b[name])
}

function samePerspective(a: ViewState, b: ViewState): boolean {
  return a.perspective === b.perspective && a.subject?.kind === b.subject?.kind && a.subject?.id === b.subject?.id
}

function writeGeometry(writer: ByteWriter, geometry: ViewGeometry): void {
  const { minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY, patchSize } = geometry
  for (const value of [minPxcor, maxPxcor, minPycor, maxPycor, Number(wrapX), Number(wrapY)]) writer.signed(value)
  writer.float(patchSize)
}

function readGeometry(reader: ByteReader): ViewGeometry {
  const [minPxcor, maxPxcor, minPycor, maxPycor, wrapX, wrapY] = Array.from({ length: 6 }, () => reader.signed())
  return {
    minPxcor,
    maxPxcor,
    minPycor,
    maxPycor,
    width: maxPxcor - minPxcor + 1,
    height: maxPycor - minPycor + 1,
    wrapX: wrapX === 1,
    wrapY: wrapY === 1,
    patchSize: reader.float(),
  }
}
