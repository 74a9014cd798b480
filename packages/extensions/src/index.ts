import type { Extension } from '@bale/engine/extension'

type Importer = () => Promise<{ default: Extension }>

/** Bale's own extensions, for a browser, which fetches each when it is wanted. Node reads their bundles instead. */
export const bundledExtensions: ReadonlyMap<string, Importer> = new Map<string, Importer>([
  ['arduino', () => import('./arduino/index.ts')],
  ['array', () => import('./array/index.ts')],
  ['bitmap', () => import('./bitmap/index.ts')],
  ['cf', () => import('./cf/index.ts')],
  ['csv', () => import('./csv/index.ts')],
  ['fetch', () => import('./fetch/index.ts')],
  ['gis', () => import('./gis/index.ts')],
  ['gogo', () => import('./gogo/index.ts')],
  ['import-a', () => import('./import-a/index.ts')],
  ['ls', () => import('./ls/index.ts')],
  ['matrix', () => import('./matrix/index.ts')],
  ['nw', () => import('./nw/index.ts')],
  ['palette', () => import('./palette/index.ts')],
  ['profiler', () => import('./profiler/index.ts')],
  ['py', () => import('./py/index.ts')],
  ['r', () => import('./r/index.ts')],
  ['rnd', () => import('./rnd/index.ts')],
  ['sound', () => import('./sound/index.ts')],
  ['table', () => import('./table/index.ts')],
  ['time', () => import('./time/index.ts')],
  ['vid', () => import('./vid/index.ts')],
  ['view2.5d', () => import('./view2.5d/index.ts')],
])
