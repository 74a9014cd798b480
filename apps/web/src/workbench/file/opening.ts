/** Each of these opens a room, and throws an Error fit to show if it cannot. */
import { isZip, readModelFile, readModelFolder } from '@bale/model'
import type { Draft, OpenedRoom } from '@bale/protocol'
import { failureOf } from '@bale/widgets/api'
import { openRoom } from '../../home/open-room.ts'
import { draftRoom } from '../store/connect-store.ts'
import { blankModelFile } from './blank-model.ts'
import { includedFiles, modelFile, zipOf } from './model-files.ts'
import { stemOf } from './names.ts'
import { type DraftEntry, draftKey, forget, keep, type RecentEntry, rememberOpening } from './recent.ts'

export function openNewModel(): Promise<OpenedRoom> {
  return openRoom(blankModelFile())
}

/** Unlike hosting, this takes a model whose code has an error, so that it can be mended. */
export async function openForEditing(file: File): Promise<OpenedRoom> {
  const room = await openRoom(file).catch(async (error: unknown) => {
    if (failureOf(error).error !== 'compile-error') throw error
    const bytes = new Uint8Array(await file.arrayBuffer())
    const folder = isZip(bytes) ? readModelFolder(bytes, file.name) : null
    const { text } = readModelFile(folder?.modelBytes ?? bytes)
    const others = [...(folder?.files ?? [])].map(([path, content]) => new File([new Uint8Array(content)], path))
    const fileName = folder?.modelPath.split('/').at(-1) ?? file.name
    return openAsDraft({ fileName, text, unsaved: false }, others)
  })
  await rememberOpening(file)
  return room
}

export async function openRecent(entry: RecentEntry): Promise<OpenedRoom> {
  if ('room' in entry) return openKeptDraft(entry)
  const { opened } = entry
  if (opened instanceof File) return openForEditing(opened)
  await rememberOpening(opened)
  return openRoom(opened)
}

/** Goes back to the draft's room if that is still open. */
async function openKeptDraft(entry: DraftEntry): Promise<OpenedRoom> {
  const { source, original, files, unsaved } = entry
  const stillOpen = await draftRoom(entry.room)
    .fetchDraft()
    .catch(() => null)
  if (stillOpen) return entry.room

  const file = modelFile(source.fileName, source.model, original)
  const draft = { fileName: file.name, text: await file.text(), unsaved }
  const room = await openAsDraft(draft, [...files, ...includedFiles(source)])
  await keep({ ...entry, key: draftKey(room), room, shared: { source, revision: 0 } })
  await forget(entry)
  return room
}

/** A room runs only what compiles. So it opens on a blank model, and gets this one as an edit. */
async function openAsDraft(draft: Pick<Draft, 'fileName' | 'text' | 'unsaved'>, others: File[]): Promise<OpenedRoom> {
  const room = await openRoom(await zipOf(blankModelFile(`${stemOf(draft.fileName)}.nlogo`), others))
  await draftRoom(room).sendEdit({ ...draft, includes: {}, revision: 0, run: true })
  return room
}
