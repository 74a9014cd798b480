import { pages } from '@bale/protocol'
import { lazy, type ReactNode, Suspense, useEffect, useRef } from 'react'
import { Link, NavLink, Outlet, ScrollRestoration, useLocation, useNavigation } from 'react-router'
import { LinkMenu } from '../common/link-menu.tsx'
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
  const { pathname } = useLocation()
  const content = useRef<HTMLElement>(null)
  const shownPath = useRef(pathname)
  const links = NAVIGATION.map(({ label, to }) => (
    <NavLink key={to} to={to}>
      {label}
    </NavLink>
  ))

  useEffect(() => {
    // The link that was followed has gone with the old page, which would send the keyboard back to the top.
    const hasLostFocus = shownPath.current !== pathname && document.activeElement === document.body
    if (hasLostFocus) content.current?.focus({ preventScroll: true })
    shownPath.current = pathname
  }, [pathname])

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
          <nav className="wide-navigation" aria-label="Site">
            {links}
          </nav>
          <nav className="narrow-navigation" aria-label="Site">
            <LinkMenu label="Menu" className="quiet">
              {links}
            </LinkMenu>
          </nav>
          <Suspense>
            <AccountMenu />
          </Suspense>
        </div>
        {isFetchingPage && <span className="page-progress" role="progressbar" aria-label="Fetching the page" />}
      </header>
      <main ref={content} id="content" tabIndex={-1}>
        <Outlet />
      </main>
      <ScrollRestoration />
    </>
  )
}
