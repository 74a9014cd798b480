import { defineExtension } from '@bale/engine/extension'
import { clusterPrimitives } from './primitives/clusters.ts'
import { contextPrimitives } from './primitives/contexts.ts'
import { filePrimitives } from './primitives/files.ts'
import { generatorPrimitives } from './primitives/generators.ts'
import { measurePrimitives } from './primitives/measures.ts'
import { pathPrimitives } from './primitives/paths.ts'
import type { NwState } from './scope.ts'

export default defineExtension<NwState>({
  name: 'nw',
  about: 'Networks of turtles and links: paths, centralities, clusters, generators and files.',
  start: () => ({ scope: null }),
  clearAll({ state }) {
    state.scope = null
  },
  primitives: {
    ...contextPrimitives,
    ...pathPrimitives,
    ...measurePrimitives,
    ...clusterPrimitives,
    ...generatorPrimitives,
    ...filePrimitives,
  },
})
