import { isZip, readModel, readModelFolder } from '@bale/model'
import type { ModelStore } from '../store/model-store.ts'

/** Takes another model's client interface in place of this one's, as one step of undo. @throws Error fit to show */
export async function importClient(file: File, store: ModelStore): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const { clientWidgets } = readModel(isZip(bytes) ? readModelFolder(bytes, file.name).modelBytes : bytes)
  if (clientWidgets.length === 0) throw new Error(`${file.name} has no HubNet client interface.`)
  await store.edit({ clientWidgets })
}
