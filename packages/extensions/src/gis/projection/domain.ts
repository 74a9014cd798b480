import type { Depth } from '../geometry/clip.ts'

export const RADIANS_PER_DEGREE = Math.PI / 180

/** What proj4 makes of a description, beyond what its typings tell. Angles are in radians. */
export interface Projection {
  names: string[]
  long0?: number
  longc?: number
  lat0?: number
  lat1?: number
  lat2?: number
  to_meter?: number
  forward(point: { x: number; y: number }): { x: number; y: number } | null
  inverse(point: { x: number; y: number }): { x: number; y: number } | null
}

/** Degrees from the centre, short of where the projection folds over or runs to infinity. */
const HORIZONS: Record<string, number> = { ortho: 89.5, gnom: 75, stere: 150, sterea: 150 }
/** The same from a transverse projection's meridian. */
const TRANSVERSE_REACH = 75
const WHOLE_GLOBE = ['aeqd', 'laea']
const MERCATOR_LATITUDE = 85.06
/** How far a conformal cone reaches into the other hemisphere, whose pole is at infinity. */
const FAR_LATITUDE = 60
/** In degrees. Each side of the seam stops short of it, so that no vertex lands on the other edge of the map. */
const SEAM_GAP = 1e-7

/** The pieces of the globe that a projection shows, in degrees of longitude and latitude. */
export function domainOf(projection: Projection, primeMeridian: number): Depth[][] {
  const is = (name: string): boolean => projection.names.includes(name)
  const centerLon = (projection.longc ?? projection.long0 ?? 0) / RADIANS_PER_DEGREE + primeMeridian
  if (WHOLE_GLOBE.some(is)) return [[]]
  if (is('tmerc') || is('etmerc')) return [[nearMeridian(centerLon, TRANSVERSE_REACH)]]
  const horizon = Object.keys(HORIZONS).find(is)
  if (horizon) return [[withinCircle(centerLon, projection.lat0 ?? 0, HORIZONS[horizon])]]

  const bounds: Depth[] = []
  if (is('merc'))
    bounds.push(
      (_, lat) => MERCATOR_LATITUDE - lat,
      (_, lat) => MERCATOR_LATITUDE + lat,
    )
  if (is('lcc')) {
    const hemisphere = Math.sign((projection.lat1 ?? 0) + (projection.lat2 ?? 0))
    bounds.push((_, lat) => FAR_LATITUDE + hemisphere * lat)
  }
  if (centerLon === 0) return [bounds]
  const seam = centerLon > 0 ? centerLon - 180 : centerLon + 180
  return [
    [...bounds, (lon) => seam - SEAM_GAP - lon],
    [...bounds, (lon) => lon - seam - SEAM_GAP],
  ]
}

/** `centerLat` is in radians, and the others in degrees. */
function withinCircle(centerLon: number, centerLat: number, radius: number): Depth {
  const [sine, cosine, edge] = [Math.sin(centerLat), Math.cos(centerLat), Math.cos(radius * RADIANS_PER_DEGREE)]
  return (lon, lat) => {
    const [east, north] = [(lon - centerLon) * RADIANS_PER_DEGREE, lat * RADIANS_PER_DEGREE]
    return sine * Math.sin(north) + cosine * Math.cos(north) * Math.cos(east) - edge
  }
}

function nearMeridian(centerLon: number, reach: number): Depth {
  return (lon) => Math.cos((lon - centerLon) * RADIANS_PER_DEGREE) - Math.cos(reach * RADIANS_PER_DEGREE)
}
