import { type ReactNode, useEffect, useRef } from 'react'
import type { RoomProps } from '../../console/room-connection.ts'
import { MonitorCard } from './monitor-card.tsx'
import './monitors.css'
import { claimFocus } from './open-monitor.ts'

/** The open agent monitors, beside the model so that they cover none of it. */
export default function MonitorDock({ room, connection }: RoomProps): ReactNode {
  const dock = useRef<HTMLElement>(null)
  const lastRaised = useRef(0)
  const [{ raised }] = room.agentMonitors

  useEffect(() => {
    const card = dock.current?.querySelector<HTMLElement>('.agent-monitor')
    if (!card || raised <= lastRaised.current) return
    lastRaised.current = raised
    dock.current?.scrollTo({ top: 0 })
    if (!claimFocus(connection)) return
    const firstStop = card.querySelector<HTMLElement>('.unchosen input') ?? card
    firstStop.focus({ preventScroll: true })
    card.scrollIntoView({ block: 'nearest' })
  }, [raised, connection])

  return (
    <aside ref={dock} className="monitor-dock" aria-label="Agent monitors">
      {room.agentMonitors.map((monitor) => (
        <MonitorCard key={monitor.id} monitor={monitor} scene={room.scene} connection={connection} />
      ))}
    </aside>
  )
}
