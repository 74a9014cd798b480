import type { RouteObject } from 'react-router'
import { lazyPage } from '../site/lazy-page.ts'

export const accountRoutes: RouteObject[] = [
  lazyPage('sign-in', () => import('./sign-in-page.tsx')),
  lazyPage('sign-up', () => import('./sign-in-page.tsx')),
  lazyPage('reset-password', () => import('./reset-password-page.tsx')),
  lazyPage('account', () => import('./account-page.tsx')),
  lazyPage('people/:id', () => import('./profile-page.tsx')),
  lazyPage('admin', () => import('./admin-page.tsx')),
]
