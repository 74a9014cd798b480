import type { AgentMonitor } from '@bale/protocol'
import type { Scene } from '@bale/widgets'
import { ChevronDown, ChevronUp, X } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react'
import { IconButton } from '../../common/icon-button.tsx'
import type { RoomConnection } from '../../console/room-connection.ts'
import { AgentCommander } from './agent-commander.tsx'
import { CloseUp } from './close-up.tsx'
import { perspectivesOn } from './perspectives.ts'
import { VariableField } from './variable-field.tsx'

interface MonitorCardProps {
  monitor: AgentMonitor
  scene: Scene
  connection: RoomConnection
}

export function MonitorCard({ monitor, scene, connection }: MonitorCardProps): ReactNode {
  const { id, kind, name, dead, subject, radius, perspective, variables } = monitor
  const card = useRef<HTMLElement>(null)
  const titleId = useId()
  const [foldedAt, setFoldedAt] = useState(0)
  // Asking for a folded monitor again unfolds it.
  const folded = foldedAt === monitor.raised
  const title = kind === 'observer' ? 'Globals' : name || `Which ${kind}?`
  const note = noteOn(monitor)

  function close(all: boolean): void {
    if (!connection.send({ type: 'stop-inspecting', monitor: all ? 'all' : id })) return
    const neighbor = all ? null : (card.current?.nextElementSibling ?? card.current?.previousElementSibling)
    const next = neighbor ?? document.querySelector('[role=tab][aria-selected=true]')
    if (next instanceof HTMLElement) next.focus({ preventScroll: true })
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented) close(event.shiftKey)
  }

  return (
    <section ref={card} className="agent-monitor" aria-labelledby={titleId} tabIndex={-1} onKeyDown={closeOnEscape}>
      <header>
        <h2 id={titleId}>
          {title} {dead && <span className="dead-mark">{kind === 'patch' ? '(gone)' : '(dead)'}</span>}
        </h2>
        <IconButton
          label={folded ? 'Unfold monitor' : 'Fold monitor'}
          onClick={() => setFoldedAt(folded ? 0 : monitor.raised)}
        >
          {folded ? <ChevronDown aria-hidden /> : <ChevronUp aria-hidden />}
        </IconButton>
        <IconButton label="Close monitor" onClick={(event) => close(event.shiftKey)}>
          <X aria-hidden />
        </IconButton>
      </header>
      <div className="monitor-body" hidden={folded}>
        {subject && radius !== null && <CloseUp scene={scene} subject={subject} firstRadius={radius} />}
        {subject && (
          <div className="perspectives">
            {perspectivesOn(subject).map(({ mode, label }) => (
              <button
                key={mode}
                className="button"
                aria-pressed={perspective === mode}
                onClick={() =>
                  connection.send({ type: 'perspective', mode: perspective === mode ? 'observe' : mode, subject })
                }
              >
                {label}
              </button>
            ))}
          </div>
        )}
        {note && <p className="soft">{note}</p>}
        <div className={name ? 'variables' : 'variables unchosen'}>
          {variables.map((variable) => (
            <VariableField
              key={variable.name}
              variable={variable}
              onSet={(code) => connection.send({ type: 'monitor-set', monitor: id, variable: variable.name, code })}
            />
          ))}
        </div>
        {name && !dead && (
          <AgentCommander
            name={name}
            onRun={(code) => connection.send({ type: 'monitor-command', monitor: id, code })}
          />
        )}
      </div>
    </section>
  )
}

function noteOn({ kind, name, dead, variables }: AgentMonitor): string {
  if (kind === 'observer') return variables.length === 0 ? 'This model has no global variables.' : ''
  if (kind === 'patch') return dead ? 'This patch is outside the world now. Type other coordinates.' : ''
  const hint = kind === 'turtle' ? 'Type a who number, then Enter.' : 'Type the who numbers of both ends.'
  if (dead) return `This ${kind} has died. ${hint}`
  return name ? '' : hint
}
