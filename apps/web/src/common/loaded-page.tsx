import { failureOf } from '@bale/widgets/api'
import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useSignInPath, useUser } from '../accounts/session.ts'
import { paths } from '../site/paths.ts'
import { Empty } from './empty.tsx'
import { Loaded } from './loaded.tsx'
import { Page } from './page.tsx'

interface LoadedPageProps<Data> {
  query: UseQueryResult<Data>
  /** What the page is about, such as `model`. */
  noun: string
  children: (data: Data) => ReactNode
}

/** A page about one thing, which may be gone or private. The server does not say which. */
export function LoadedPage<Data>({ query, noun, children }: LoadedPageProps<Data>): ReactNode {
  const isVisitor = useUser() === null
  const signInPath = useSignInPath()
  if (query.error && ['not-found', 'unauthorized'].includes(failureOf(query.error).error)) {
    return (
      <Page title={`No such ${noun}`} narrow>
        <Empty title={`This ${noun} is gone, or is not shared with you`}>
          {isVisitor ? <Link to={signInPath}>Sign in</Link> : 'Ask whoever gave you the link'}, or{' '}
          <Link to={paths.models}>browse the Commons</Link>.
        </Empty>
      </Page>
    )
  }
  if (query.data !== undefined) return children(query.data)
  return (
    <div className="site-page narrow">
      <Loaded query={query} what={`the ${noun}`}>
        {children}
      </Loaded>
    </div>
  )
}
