import { useEffect, useState } from 'react'
import type { RoomConnection } from '../../console/room-connection.ts'
import { loadStore } from '../store/load-store.ts'

/** The edited Info text, which is ahead of the running model's while the code has an error. Null until it is known. */
export function useDraftInfo(connection: RoomConnection, isWanted: boolean): string | null {
  const [info, setInfo] = useState<string | null>(null)
  useEffect(() => {
    if (!isWanted) return undefined
    const unsubscribing = loadStore(connection).then((store) => {
      const update = (): void => setInfo(store.getState().model.info)
      update()
      return store.subscribe(update)
    })
    return () => void unsubscribing.then((unsubscribe) => unsubscribe())
  }, [connection, isWanted])
  return info
}
