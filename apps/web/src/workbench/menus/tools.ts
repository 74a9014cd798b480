import { lazy } from 'react'
import type { Tool } from '../use-desk.ts'

/** The dialogs of the Tools menu, in groups. Make each with `lazy`, so that only whoever opens it fetches it. */
export const TOOLS: [label: string, tool: Tool][][] = [
  [
    ['Color swatches', lazy(() => import('../colors/swatches-dialog.tsx'))],
    ['Turtle shapes', lazy(() => import('../shapes/turtle-shapes-dialog.tsx'))],
    ['Link shapes', lazy(() => import('../shapes/link-shapes-dialog.tsx'))],
    ['Preview commands', lazy(() => import('../preview/preview-commands-dialog.tsx'))],
  ],
]
