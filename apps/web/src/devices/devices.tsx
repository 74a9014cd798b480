import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react'
import type { RoomConnection } from '../console/room-connection.ts'
import { DeviceHub } from './device-hub.ts'
import './devices.css'

const DeviceDock = lazy(() => import('./device-dock.tsx'))

/** Sounds, cameras, boards and 2.5D views. It shows nothing until the model uses one. */
export function Devices({ connection }: { connection: RoomConnection }): ReactNode {
  const [hub, setHub] = useState<DeviceHub | null>(null)

  useEffect(() => {
    let current: DeviceHub | null = null
    const stopListening = connection.devices.listen((batch) => {
      if (batch?.page !== current?.page) {
        current?.dispose()
        current = batch && new DeviceHub(connection, batch.page)
        setHub(current)
      }
      if (batch) current?.take(batch)
    })
    return () => {
      stopListening()
      current?.dispose()
    }
  }, [connection])

  return <Suspense>{hub && <DeviceDock key={hub.page} hub={hub} connection={connection} />}</Suspense>
}
