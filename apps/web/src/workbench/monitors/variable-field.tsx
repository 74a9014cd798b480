import type { MonitoredVariable } from '@bale/protocol'
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { CODE_INPUT } from '../../console/code-input.ts'

interface VariableFieldProps {
  variable: MonitoredVariable
  /** Reports whether the code was sent. */
  onSet: (code: string) => boolean
}

/** Shows the live value until it is typed over. Code that fails comes back, to be mended. */
export function VariableField({ variable: { name, text, isKey, refusal }, onSet }: VariableFieldProps): ReactNode {
  const id = useId()
  const [draft, setDraft] = useState<string | null>(null)
  const [sent, setSent] = useState<string | null>(null)
  /** The value as the field took the focus, since one that changed would lose the selection. */
  const [held, setHeld] = useState<string | null>(null)
  const problem = refusal?.code === sent ? refusal : undefined
  const shown = draft ?? problem?.code ?? held ?? text

  function settle(code: string | null): void {
    setSent(code)
    setDraft(null)
    setHeld(null)
  }

  function commit(): void {
    if (shown.trim() === '') settle(null)
    else if (onSet(shown)) settle(shown)
  }

  function takeKey(event: KeyboardEvent): void {
    // After a `setup`, the same who number is a new turtle.
    if (event.key === 'Enter' && (draft !== null || problem || isKey)) commit()
    if (event.key === 'Escape' && (draft !== null || problem)) {
      event.preventDefault()
      settle(null)
    }
  }

  return (
    <>
      <label htmlFor={id}>{name}</label>
      <input
        {...CODE_INPUT}
        id={id}
        className={draft === null ? 'field' : 'field edited'}
        enterKeyHint="done"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        title={shown}
        value={shown}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={takeKey}
        onFocus={() => setHeld(text)}
        onBlur={() => (draft === null ? setHeld(null) : commit())}
      />
      {problem && (
        <p ref={bringIntoSight} id={`${id}-problem`} role="alert">
          {problem.message}
        </p>
      )}
    </>
  )
}

function bringIntoSight(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' })
}
