import type { RoomConnection } from '../../console/room-connection.ts'
import type { ModelStore } from './model-store.ts'

const stores = new WeakMap<RoomConnection, Promise<ModelStore>>()

/** A teacher who only hosts never fetches the model's file, nor the code that reads it. */
export function loadStore(connection: RoomConnection): Promise<ModelStore> {
  const store = stores.get(connection) ?? import('./connect-store.ts').then((code) => code.connectStore(connection))
  stores.set(connection, store)
  return store
}

/** Does nothing unless an editor has been opened. */
export function withLoadedStore(connection: RoomConnection, action: (store: ModelStore) => unknown): void {
  void stores.get(connection)?.then(action)
}
