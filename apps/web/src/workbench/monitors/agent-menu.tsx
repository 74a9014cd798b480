import type { ViewSubject } from '@bale/protocol'
import type { PickedAgent, ViewMenuRequest } from '@bale/widgets'
import { type ReactNode, useEffect } from 'react'
import type { RoomProps } from '../../console/room-connection.ts'
import { Item, PointMenu, Separator, Submenu } from '../menus/menu.tsx'
import { openMonitor } from './open-monitor.ts'
import { perspectivesOn } from './perspectives.ts'

interface AgentMenuProps extends RoomProps {
  request: ViewMenuRequest
  onClose: () => void
}

/** The menu of whatever is under the pointer in the view. */
export default function AgentMenu({ room, connection, request, onClose }: AgentMenuProps): ReactNode {
  const { scene, breedNouns } = room
  const { perspective } = scene.mirror
  const patch = request.agents.find(({ kind }) => kind === 'patch')
  const others = request.agents.filter((agent) => agent !== patch)

  useEffect(() => () => scene.applyOwn({ perspective: null }), [scene])

  function nameOf({ kind, breed, numbers }: PickedAgent): string {
    const noun = kind === 'patch' || breed < 0 ? kind : breedNouns[kind][breed]
    return [noun, ...numbers].join(' ')
  }

  function highlight({ kind, id }: ViewSubject): void {
    // A spotlight would take the place of following, and the view would jump from under the menu.
    if (perspective === 'follow' || perspective === 'ride') return
    scene.applyOwn({ perspective: { mode: 'watch', kind, id, radius: 0 } })
  }

  return (
    <PointMenu label="Agents here" at={request.at} opener={request.view} onClose={onClose}>
      {others.map((agent) => {
        const [name, subject] = [nameOf(agent), { kind: agent.kind, id: agent.id }]
        return (
          <Submenu key={`${agent.kind} ${agent.id}`} label={name} onFocus={() => highlight(agent)}>
            <Item onSelect={() => openMonitor(connection, agent.kind, agent.id)}>Inspect {name}</Item>
            {perspectivesOn(agent).map(({ mode, label }) => (
              <Item key={mode} onSelect={() => connection.send({ type: 'perspective', mode, subject })}>
                {label} {name}
              </Item>
            ))}
          </Submenu>
        )
      })}
      {others.length > 0 && <Separator />}
      {patch && (
        <Item onFocus={() => highlight(patch)} onSelect={() => openMonitor(connection, 'patch', patch.id)}>
          Inspect {nameOf(patch)}
        </Item>
      )}
      <Item onSelect={() => openMonitor(connection, 'observer')}>Inspect globals</Item>
      {perspective !== 'observe' && (
        <Item onSelect={() => connection.send({ type: 'perspective', mode: 'observe' })}>Reset perspective</Item>
      )}
    </PointMenu>
  )
}
