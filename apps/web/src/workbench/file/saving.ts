import { describeLosses, type ModelFormat } from '@bale/model'
import type { RoomConnection } from '../../console/room-connection.ts'
import { saveFile } from '../../console/room-requests.ts'
import { withLiveValues } from '../interface/live-values.ts'
import { loadStore } from '../store/load-store.ts'
import type { ModelStore } from '../store/model-store.ts'
import { fetchDataFiles, includedFiles, modelFile, zipOf } from './model-files.ts'

/** The model's file as it now stands, in its own format unless another is given. */
function currentFile(store: ModelStore, connection: RoomConnection, format?: ModelFormat): File {
  const { fileName, model } = store.getState()
  const { room } = connection.getStatus()
  return modelFile(fileName, room ? withLiveValues(model, room) : model, store.shared.original, format)
}

/** @throws RequestFailure */
export async function collectFiles(
  store: ModelStore,
  connection: RoomConnection,
): Promise<{ file: File; files: File[] }> {
  const [file, included] = [currentFile(store, connection), includedFiles(store.getState())]
  const data = await fetchDataFiles(connection.auth, connection.getStatus().room?.files ?? [])
  return { file, files: [...included, ...data] }
}

/** With no `form`, it is one that holds all that can be edited. Gives what the user should know of the file. */
export async function download(connection: RoomConnection, form?: ModelFormat | 'zip'): Promise<string[]> {
  const store = await loadStore(connection)
  const source = store.getState()
  const { format } = store.shared.original
  const hasIncludes = source.includes.size > 0
  if (form === 'zip' || (!form && hasIncludes)) {
    const { file, files } = await collectFiles(store, connection)
    saveFile(await zipOf(file, files))
    store.markSaved(source)
    return describeLosses(source.model, format)
  }
  saveFile(currentFile(store, connection, form))
  if (!hasIncludes) store.markSaved(source)
  const left = hasIncludes ? ['The included .nls files are not in it. “Download with its files” has them too.'] : []
  return [...left, ...describeLosses(source.model, form ?? format)]
}
