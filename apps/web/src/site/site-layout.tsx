import { pages } from '@bale/protocol'
import { lazy, type ReactNode, Suspense } from 'react'
import { Link, NavLink, Outlet, ScrollRestoration, useNavigation } from 'react-router'
import { paths } from './paths.ts'
import './site.css'

// The API's description comes with it, which the first screen need not wait for.
const AccountMenu = lazy(() => import('../accounts/account-menu.tsx'))

const NAVIGATION = [
  { label: 'Host or join', to: pages.home },
  { label: 'Commons', to: paths.models },
  { label: 'Library', to: paths.library() },
  { label: 'Experiments', to: paths.experiments },
  { label: 'My rooms', to: '/rooms' },
  { label: 'Dictionary', to: '/dictionary' },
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
          <Suspense>
            <AccountMenu />
          </Suspense>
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
