import { isDeepStrictEqual } from 'node:util'
import { decodeText, type Model, normalizeText } from '@bale/model'
import type { FileChange, VersionDiff } from '@bale/protocol/api'
import { readBlob } from '../../database/blobs.ts'
import type { Database } from '../../database/database.ts'
import { storedModel } from '../read-model.ts'
import type { VersionRow } from '../schema.ts'
import { filesOf, type StoredFile } from '../version-store.ts'
import { diffText } from './text.ts'
import { diffWidgets } from './widgets.ts'

/** For one file, and for all of them, both sides together. Beyond that, files are only listed. */
const MAX_COMPARED_FILE_BYTES = 512 * 1024
const MAX_COMPARED_BYTES = 2 * 1024 * 1024

const OTHER_PARTS: [part: keyof Model, name: string][] = [
  ['turtleShapes', 'Turtle shapes'],
  ['linkShapes', 'Link shapes'],
  ['experiments', 'Experiments'],
  ['systemDynamics', 'System dynamics diagram'],
  ['previewCommands', 'Preview commands'],
  ['resources', 'Bundled resources'],
  ['snapToGrid', 'Snap to grid'],
  ['unknownParts', 'Parts that Bale does not know'],
  ['version', 'NetLogo version'],
]

export async function diffVersions(
  db: Database,
  from: VersionRow,
  to: VersionRow,
): Promise<Omit<VersionDiff, 'from' | 'to'>> {
  const [before, after] = await Promise.all([storedModel(db, from.modelHash), storedModel(db, to.modelHash)])
  const other = OTHER_PARTS.filter(([part]) => !isDeepStrictEqual(before?.[part], after?.[part]))
  return {
    code: diffText(before?.code ?? '', after?.code ?? ''),
    info: diffText(before?.info ?? '', after?.info ?? ''),
    widgets: [
      ...diffWidgets('interface', before?.widgets ?? [], after?.widgets ?? []),
      ...diffWidgets('client', before?.clientWidgets ?? [], after?.clientWidgets ?? []),
    ],
    files: await diffFiles(db, await filesOf(db, from), await filesOf(db, to)),
    other: [...other.map(([, name]) => name), ...(from.fileName === to.fileName ? [] : ['File name'])],
  }
}

async function diffFiles(db: Database, before: StoredFile[], after: StoredFile[]): Promise<FileChange[]> {
  const [oldFiles, newFiles] = [before, after].map((files) => new Map(files.map((file) => [file.path, file])))
  const changes: FileChange[] = []
  let spareBytes = MAX_COMPARED_BYTES
  for (const path of [...new Set([...oldFiles.keys(), ...newFiles.keys()])].sort()) {
    const [old, now] = [oldFiles.get(path), newFiles.get(path)]
    if (old?.hash === now?.hash) continue
    const bytes = (old?.size ?? 0) + (now?.size ?? 0)
    const isCompared = bytes <= Math.min(MAX_COMPARED_FILE_BYTES, spareBytes)
    if (isCompared) spareBytes -= bytes
    const [oldText, newText] = isCompared ? await Promise.all([textOf(db, old), textOf(db, now)]) : []
    changes.push({
      change: old && now ? 'changed' : now ? 'added' : 'removed',
      path,
      oldSize: old?.size ?? null,
      newSize: now?.size ?? null,
      hunks: oldText === undefined || newText === undefined ? null : diffText(oldText, newText),
    })
  }
  return changes
}

/** Undefined for a binary file. */
async function textOf(db: Database, file: StoredFile | undefined): Promise<string | undefined> {
  if (!file) return ''
  const bytes = await readBlob(db, file.hash)
  const isUtf16 = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff)
  return bytes.includes(0) && !isUtf16 ? undefined : normalizeText(decodeText(bytes))
}
