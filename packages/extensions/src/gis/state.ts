import { fail, type Color, type Context } from '@bale/engine/extension'
import type { Envelope, Position } from './geometry/envelope.ts'
import type { Transformation } from './geometry/transformation.ts'
import type { CoordinateSystem } from './projection/coordinate-system.ts'

/** None of it is reset by `clear-all`. */
export interface GisState {
  /** Until the model sets one, the first dataset that it loads fills the world. */
  transformation: Transformation | null
  /** The system that data is projected into as it is loaded. With none, data is left as it is. */
  system: CoordinateSystem | null
  /** That of the first dataset to name one. GIS space is taken to be in it while the model has set none. */
  impliedSystem: CoordinateSystem | null
  color: Color
  minimumCoverage: number
  maximumCoverage: number
}

export type GisContext = Context<GisState>

/** In patches. Rounding must not push the edge of an envelope out of the world that it was fitted to. */
const EDGE_TOLERANCE = 1e-9

export function startingState(): GisState {
  return {
    transformation: null,
    system: null,
    impliedSystem: null,
    color: 0,
    minimumCoverage: 0.1,
    maximumCoverage: 0.33,
  }
}

export function transformationOf({ state }: GisContext): Transformation {
  return state.transformation ?? fail('GIS space is not yet mapped to the world. Use gis:set-world-envelope first.')
}

export function systemOf({ state }: GisContext): CoordinateSystem | null {
  return state.system ?? state.impliedSystem
}

/** To the outer edges of the patches, in NetLogo's coordinates. */
export function worldBounds({ world }: GisContext): Envelope {
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.geometry
  return { minX: minPxcor - 0.5, maxX: maxPxcor + 0.5, minY: minPycor - 0.5, maxY: maxPycor + 0.5 }
}

export function worldEnvelope(context: GisContext): Envelope {
  return transformationOf(context).gisEnvelope(worldBounds(context))
}

/** Where a place in GIS space lies in the world, edges included; null outside it. */
export function locationOf(context: GisContext, gisX: number, gisY: number): Position | null {
  const { minX, maxX, minY, maxY } = worldBounds(context)
  const [x, y] = transformationOf(context).toWorld(gisX, gisY)
  const inside: Position = [Math.min(Math.max(x, minX), maxX), Math.min(Math.max(y, minY), maxY)]
  return Math.abs(inside[0] - x) + Math.abs(inside[1] - y) <= EDGE_TOLERANCE ? inside : null
}
