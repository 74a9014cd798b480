import { type ReactNode, useState } from 'react'
import { CODE_INPUT } from '../../console/code-input.ts'
import { useHistory } from '../../console/use-history.ts'

interface AgentCommanderProps {
  name: string
  /** Reports whether the code was sent. */
  onRun: (code: string) => boolean
}

/** A command line for one agent. What it prints goes to the Command Center. */
export function AgentCommander({ name, onRun }: AgentCommanderProps): ReactNode {
  const [line, setLine] = useState({ code: '' })
  const history = useHistory(line, setLine)
  return (
    <form
      className="agent-commander"
      onSubmit={(event) => {
        event.preventDefault()
        if (line.code.trim() === '' || !onRun(line.code)) return
        history.add(line)
        setLine({ code: '' })
      }}
    >
      <input
        {...CODE_INPUT}
        className="field"
        aria-label={`Command for ${name}`}
        placeholder={`${name}> command`}
        enterKeyHint="send"
        value={line.code}
        onChange={(event) => setLine({ code: event.target.value })}
        onKeyDown={history.recall}
      />
    </form>
  )
}
