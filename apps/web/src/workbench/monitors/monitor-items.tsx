import type { ReactNode } from 'react'
import type { RoomProps } from '../../console/room-connection.ts'
import { Item } from '../menus/menu.tsx'
import { openMonitor } from './open-monitor.ts'

/** The agent monitors' part of the Tools menu. */
export function MonitorItems({ room: { agentMonitors }, connection }: RoomProps): ReactNode {
  const close = (monitor: 'all' | 'dead'): void => void connection.send({ type: 'stop-inspecting', monitor })
  return (
    <>
      <Item onSelect={() => openMonitor(connection, 'observer')}>Globals monitor</Item>
      <Item onSelect={() => openMonitor(connection, 'turtle')}>Turtle monitor</Item>
      <Item onSelect={() => openMonitor(connection, 'patch')}>Patch monitor</Item>
      <Item onSelect={() => openMonitor(connection, 'link')}>Link monitor</Item>
      {agentMonitors.length > 0 && <Item onSelect={() => close('all')}>Close all agent monitors</Item>}
      {agentMonitors.some(({ dead }) => dead) && (
        <Item onSelect={() => close('dead')}>Close monitors of dead agents</Item>
      )}
    </>
  )
}
