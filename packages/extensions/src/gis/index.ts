import { defineExtension } from '@bale/engine/extension'
import { agentDatasetPrimitives } from './primitives/agent-datasets.ts'
import { coordinatePrimitives } from './primitives/coordinates.ts'
import { coveragePrimitives } from './primitives/coverage.ts'
import { drawingPrimitives } from './primitives/drawing.ts'
import { featurePrimitives } from './primitives/features.ts'
import { filePrimitives } from './primitives/files.ts'
import { propertyPrimitives } from './primitives/properties.ts'
import { rasterPrimitives } from './primitives/rasters.ts'
import { relationPrimitives } from './primitives/relations.ts'
import { turtlePrimitives } from './primitives/turtles.ts'
import { startingState, type GisState } from './state.ts'

export default defineExtension<GisState>({
  name: 'gis',
  about: 'Maps: points, lines, polygons and grids from GIS files, laid over the world.',
  start: startingState,
  primitives: {
    ...coordinatePrimitives,
    ...filePrimitives,
    ...agentDatasetPrimitives,
    ...featurePrimitives,
    ...propertyPrimitives,
    ...coveragePrimitives,
    ...relationPrimitives,
    ...rasterPrimitives,
    ...turtlePrimitives,
    ...drawingPrimitives,
  },
})
