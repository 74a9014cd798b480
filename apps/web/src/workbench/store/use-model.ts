import { use, useSyncExternalStore } from 'react'
import type { RoomConnection } from '../../console/room-connection.ts'
import { loadStore } from './load-store.ts'
import type { EditState, ModelStore } from './model-store.ts'

/** The room's edited model and its store. The first use suspends while they are fetched. */
export function useModel(connection: RoomConnection): EditState & { store: ModelStore } {
  const store = use(loadStore(connection))
  return { ...useSyncExternalStore(store.subscribe, store.getState), store }
}
