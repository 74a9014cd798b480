import { pages } from '@bale/protocol'
import type { ReactNode } from 'react'
import { Link, NavLink, Outlet, ScrollRestoration, useNavigation } from 'react-router'
import './site.css'

const NAVIGATION = [
  { label: 'Host or join', to: pages.home },
  { label: 'My rooms', to: '/rooms' },
]

export function SiteLayout(): ReactNode {
  const isFetchingPage = useNavigation().state !== 'idle'
  return (
    <>
      <a className="button skip-link" href="#content">
        Skip to the content
      </a>
      <header className="site-header">
        <div>
          <Link className="brand" to={pages.home}>
            Bale
          </Link>
          <nav aria-label="Site">
            {NAVIGATION.map(({ label, to }) => (
              <NavLink key={to} to={to}>
                {label}
              </NavLink>
            ))}
          </nav>
        </div>
        {isFetchingPage && <span className="page-progress" role="progressbar" aria-label="Fetching the page" />}
      </header>
      <main id="content" tabIndex={-1}>
        <Outlet />
      </main>
      <ScrollRestoration />
    </>
  )
}
