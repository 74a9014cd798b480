import { pages } from '@bale/protocol'
import { failureOf } from '@bale/widgets/api'
import type { ReactNode } from 'react'
import { Link, useRouteError } from 'react-router'
import { Empty } from '../common/empty.tsx'
import { Page } from '../common/page.tsx'

export function NotFoundPage(): ReactNode {
  return (
    <Page title="Page not found" narrow>
      <Empty title="There is nothing at this address">
        Check it for a slip, or start again from the <Link to={pages.home}>home page</Link>.
      </Empty>
    </Page>
  )
}

/** A page's code could not be fetched, as after the server was updated, or it threw. */
export function PageFault(): ReactNode {
  return (
    <main className="lone">
      <span className="brand">Bale</span>
      <div className="card">
        <h1>This page could not be shown</h1>
        <p role="alert">{failureOf(useRouteError()).message}</p>
        <button className="button primary large" onClick={() => location.reload()}>
          Load it again
        </button>
      </div>
    </main>
  )
}
