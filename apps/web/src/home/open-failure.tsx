import type { ApiError, Diagnostic } from '@bale/protocol'
import type { ReactNode } from 'react'

export interface Failure extends ApiError {
  modelName: string
}

/** Why a model did not open, and for a compile error, where. */
export function OpenFailure({ failure, children }: { failure: Failure; children?: ReactNode }): ReactNode {
  const { modelName, message, diagnostic } = failure
  return (
    <div className="problem open-failure" role="alert" ref={bringIntoView}>
      <strong>
        {modelName} {diagnostic ? 'has an error in its code' : 'could not be opened'}
      </strong>
      <p>{diagnostic?.message ?? message}</p>
      {diagnostic && <Excerpt diagnostic={diagnostic} advice="Mend it there, then open the file again." />}
      {diagnostic && children}
    </div>
  )
}

export function Excerpt({ diagnostic, advice }: { diagnostic: Diagnostic; advice: string }): ReactNode {
  const { source, line, column, length, excerpt } = diagnostic
  const start = column - 1
  return (
    <>
      <pre>
        {excerpt.slice(0, start).trimStart()}
        <mark>{excerpt.slice(start, start + length) || ' '}</mark>
        {excerpt.slice(start + length)}
      </pre>
      <p>
        {source}, line {line}, column {column}. {advice}
      </p>
    </>
  )
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' })
}
