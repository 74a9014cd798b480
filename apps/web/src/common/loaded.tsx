import { failureOf } from '@bale/widgets/api'
import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import './layout.css'
import { Waiting } from './waiting.tsx'

interface LoadedProps<Data> {
  query: UseQueryResult<Data>
  /** Completes "Fetching …". */
  what: string
  children: (data: Data) => ReactNode
}

/** Shows the wait for a query, or its failure. Data once shown stays through a failed refresh, and so do its forms. */
export function Loaded<Data>({ query, what, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data)
  if (!query.error) return <Waiting>Fetching {what}…</Waiting>
  return (
    <div className="problem row spread" role="alert">
      <span>
        Could not fetch {what}. {failureOf(query.error).message}
      </span>
      <button type="button" className="button" onClick={() => void query.refetch()}>
        Try again
      </button>
    </div>
  )
}
