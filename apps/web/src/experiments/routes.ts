import type { RouteObject } from 'react-router'
import { lazyPage } from '../site/lazy-page.ts'

export const experimentRoutes: RouteObject[] = [
  lazyPage('experiments', () => import('./my-experiments-page.tsx')),
  lazyPage('experiments/new', () => import('./editor/editor-page.tsx')),
  lazyPage('experiments/:id', () => import('./results/experiment-page.tsx')),
]
