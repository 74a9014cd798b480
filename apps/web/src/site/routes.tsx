import type { RouteObject } from 'react-router'
import { accountRoutes } from '../accounts/routes.ts'
import { Waiting } from '../common/waiting.tsx'
import { commonsRoutes } from '../commons/routes.ts'
import { experimentRoutes } from '../experiments/routes.ts'
import { HomePage } from '../home/home-page.tsx'
import { ConsoleRoute } from './console-route.tsx'
import { lazyPage } from './lazy-page.ts'
import { NotFoundPage, PageFault } from './page-faults.tsx'
import { SiteLayout } from './site-layout.tsx'

/** Pages under the site's header. The first part of each path is also in the server's `SITE_SECTIONS`. */
const framedPages: RouteObject[] = [
  { index: true, Component: HomePage },
  lazyPage('rooms', () => import('../my-rooms/my-rooms-page.tsx')),
  lazyPage('dictionary', () => import('../dictionary/dictionary-page.tsx')),
  ...accountRoutes,
  ...commonsRoutes,
  ...experimentRoutes,
  { path: '*', Component: NotFoundPage },
]

/** Pages that fill the window. */
const barePages: RouteObject[] = [
  { path: 'host/:code', Component: ConsoleRoute },
  lazyPage('recordings/:code', () => import('../replay/replay-page.tsx')),
]

export const siteRoutes: RouteObject[] = [
  {
    ErrorBoundary: PageFault,
    hydrateFallbackElement: <Waiting>Fetching the page…</Waiting>,
    children: [{ Component: SiteLayout, children: framedPages }, ...barePages],
  },
]
