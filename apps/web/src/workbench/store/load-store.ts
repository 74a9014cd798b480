import type { RoomConnection } from '../../console/room-connection.ts'
import type { ModelStore } from './model-store.ts'

const loading = new WeakMap<RoomConnection, Promise<ModelStore>>()
const loaded = new WeakMap<RoomConnection, ModelStore>()

/** A teacher who only hosts never fetches the model's file, nor the code that reads it. */
export function loadStore(connection: RoomConnection): Promise<ModelStore> {
  const store = loading.get(connection) ?? connect(connection)
  loading.set(connection, store)
  return store
}

/** Undefined until an editor has been opened. */
export function loadedStore(connection: RoomConnection): ModelStore | undefined {
  return loaded.get(connection)
}

async function connect(connection: RoomConnection): Promise<ModelStore> {
  const { connectStore } = await import('./connect-store.ts')
  const store = await connectStore(connection)
  loaded.set(connection, store)
  return store
}
