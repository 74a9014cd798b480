import type { AgentKindName } from '@bale/model'
import { ChevronDown, ChevronUp, Eraser } from 'lucide-react'
import { type KeyboardEvent, lazy, type ReactNode, Suspense, useRef, useState } from 'react'
import { IconButton } from '../common/icon-button.tsx'
import { CODE_INPUT } from './code-input.ts'
import type { RoomProps } from './room-connection.ts'
import { useHistory } from './use-history.ts'

const HistoryMenu = lazy(() => import('./history-menu.tsx'))

const PROMPTS: Record<AgentKindName, string> = {
  observer: 'observer',
  turtle: 'turtles',
  patch: 'patches',
  link: 'links',
}
const KINDS = Object.keys(PROMPTS) as AgentKindName[]

interface Line {
  code: string
  agentKind: AgentKindName
}

export function CommandCenter({ room, connection }: RoomProps): ReactNode {
  const [line, setLine] = useState<Line>({ code: '', agentKind: 'observer' })
  const history = useHistory(line, setLine)
  const input = useRef<HTMLInputElement>(null)
  const lastKey = useRef('')
  const [folded, setFolded] = useState(false)
  const hasOutput = room.commandCenter !== ''

  function run(): void {
    if (line.code.trim() === '' || !connection.send({ type: 'command', ...line })) return
    history.add(line)
    setLine({ ...line, code: '' })
    setFolded(false)
  }

  /** As in NetLogo, Tab changes who runs the command. Escape first, or any text, lets it move the focus. */
  function takeKey(event: KeyboardEvent): void {
    const changesKind = event.key === 'Tab' && !event.shiftKey && line.code === '' && lastKey.current !== 'Escape'
    lastKey.current = event.key
    if (!changesKind) return history.recall(event)
    event.preventDefault()
    setLine({ ...line, agentKind: KINDS[(KINDS.indexOf(line.agentKind) + 1) % KINDS.length] })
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
          {...CODE_INPUT}
          ref={input}
          id="command"
          aria-description="On an empty line, Tab changes who runs the command. Escape, then Tab, moves on."
          className="field"
          placeholder="Type a command, then Enter"
          enterKeyHint="send"
          value={line.code}
          onChange={(event) => setLine({ ...line, code: event.target.value })}
          onKeyDown={takeKey}
        />
        {history.lines.length > 0 && (
          <Suspense>
            <HistoryMenu
              lines={history.lines.map(({ code, agentKind }) => `${PROMPTS[agentKind]}> ${code}`)}
              onChoose={(index) => setLine(history.lines[index])}
              onClear={history.clear}
              onClosed={() => input.current?.focus()}
            />
          </Suspense>
        )}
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
