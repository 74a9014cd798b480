import type { AgentKindName } from '@bale/model'
import { ChevronDown, ChevronUp, Eraser } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { IconButton } from '../common/icon-button.tsx'
import type { RoomProps } from './room-connection.ts'

const PROMPTS: Record<AgentKindName, string> = {
  observer: 'observer',
  turtle: 'turtles',
  patch: 'patches',
  link: 'links',
}

interface Line {
  code: string
  agentKind: AgentKindName
}

export function CommandCenter({ room, connection }: RoomProps): ReactNode {
  const [line, setLine] = useState<Line>({ code: '', agentKind: 'observer' })
  const [history, setHistory] = useState<Line[]>([])
  const [stepsBack, setStepsBack] = useState(0)
  const [folded, setFolded] = useState(false)
  const hasOutput = room.commandCenter !== ''

  function run(): void {
    if (line.code.trim() === '' || !connection.send({ type: 'command', ...line })) return
    setHistory([line, ...history.filter((earlier) => earlier.code !== line.code)])
    setStepsBack(0)
    setLine({ ...line, code: '' })
    setFolded(false)
  }

  function recall(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key]
    const steps = stepsBack + (step ?? 0)
    if (!step || steps < 0 || steps > history.length) return
    event.preventDefault()
    setStepsBack(steps)
    setLine(steps === 0 ? { ...line, code: '' } : history[steps - 1])
  }

  return (
    <div className="command-center">
      <bale-text-log label="Command output" text={room.commandCenter.trimEnd()} hidden={!hasOutput || folded} />
      <form
        onSubmit={(event) => {
          event.preventDefault()
          run()
        }}
      >
        <label htmlFor="command">Command Center</label>
        <select
          className="field"
          aria-label="Who runs the command"
          value={line.agentKind}
          onChange={(event) => setLine({ ...line, agentKind: event.target.value as AgentKindName })}
        >
          {Object.entries(PROMPTS).map(([kind, prompt]) => (
            <option key={kind} value={kind}>
              {prompt}&gt;
            </option>
          ))}
        </select>
        <input
          id="command"
          className="field"
          placeholder="Type a command, then Enter"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="send"
          value={line.code}
          onChange={(event) => setLine({ ...line, code: event.target.value })}
          onKeyDown={recall}
        />
        {room.busy && <span className="spinner" role="progressbar" aria-label="Running" />}
        {hasOutput && (
          <>
            <IconButton label="Erase output" onClick={() => connection.send({ type: 'clear-command-center' })}>
              <Eraser aria-hidden />
            </IconButton>
            <IconButton label={folded ? 'Unfold output' : 'Fold output'} onClick={() => setFolded(!folded)}>
              {folded ? <ChevronUp aria-hidden /> : <ChevronDown aria-hidden />}
            </IconButton>
          </>
        )}
      </form>
    </div>
  )
}
