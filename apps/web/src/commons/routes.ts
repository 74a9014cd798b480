import type { RouteObject } from 'react-router'
import { lazyPage } from '../site/lazy-page.ts'

const versionTabs = (): RouteObject[] => [
  lazyPage('', () => import('./model/overview-tab.tsx')),
  lazyPage('code', () => import('./model/code-tab.tsx')),
  lazyPage('files', () => import('./model/files-tab.tsx')),
  lazyPage('experiments', () => import('../experiments/experiments-tab.tsx')),
]

const modelTabs: RouteObject[] = [
  ...versionTabs(),
  { path: 'versions/:n', children: versionTabs() },
  lazyPage('history', () => import('./model/history-tab.tsx')),
  lazyPage('compare', () => import('./diff/compare-tab.tsx')),
  lazyPage('family', () => import('./model/family-tab.tsx')),
  lazyPage('discussion', () => import('./model/discussion-tab.tsx')),
  lazyPage('settings', () => import('./model/settings-tab.tsx')),
  lazyPage('update', () => import('./model/update-tab.tsx')),
]

export const commonsRoutes: RouteObject[] = [
  lazyPage('models', () => import('./browse/browse-page.tsx')),
  lazyPage('models/:id', () => import('./model/model-page.tsx'), modelTabs),
  lazyPage('library', () => import('./browse/library-page.tsx')),
  lazyPage('upload', () => import('./upload/upload-page.tsx')),
  lazyPage('groups', () => import('./groups/groups-page.tsx')),
  lazyPage('groups/:id', () => import('./groups/group-page.tsx')),
  lazyPage('groups/:id/join', () => import('./groups/join-group-page.tsx')),
]
