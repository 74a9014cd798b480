import { FormatError, quoteForMessage } from '@bale/engine/extension'
import proj4 from 'proj4'
import type { Depth } from '../geometry/clip.ts'
import type { Position } from '../geometry/envelope.ts'
import { domainOf, RADIANS_PER_DEGREE, type Projection } from './domain.ts'

/** Projections that proj4 knows by other names. */
const PROJ_NAMES = new Map([
  ['miller', 'mill'],
  ['stereographic', 'stere'],
  ['cylindrical_equal_area', 'cea'],
  ['gnomonic', 'gnom'],
])

const PROJECTION_NAME = /(PROJECTION\s*\[\s*")([^"]*)/i
const ANGULAR_UNIT = /UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.e-]+)/i
const PRIME_MERIDIAN = /PRIMEM\s*\[\s*"[^"]*"\s*,\s*([\d.e-]+)/i

export const WGS84_TEXT =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],' +
  'PRIMEM["Greenwich",0],UNIT["Degree",0.017453292519943295]]'

/** A way to give places on the Earth. Latitude and longitude mean the same in all: datums are not shifted. */
export class CoordinateSystem {
  /** In longitude and latitude: the pieces of the globe that it shows, each as the regions that bound it. */
  readonly domain: Depth[][]
  /** Null for a geographic system. */
  private readonly projection: Projection | null
  private readonly degreesPerUnit: number
  private readonly primeMeridian: number

  /** @throws FormatError unless the text is the Well-Known Text of a system that can be used. */
  constructor(readonly text: string) {
    const kind = /^\s*(GEOGCS|PROJCS)\s*\[/i.exec(text)?.[1].toUpperCase()
    if (!kind)
      throw new FormatError(`A coordinate system starts with GEOGCS[ or PROJCS[, not ${quoteForMessage(text)}.`)
    const projection = parse(text)
    const degreesPerUnit = Number(ANGULAR_UNIT.exec(text)?.[1] ?? RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE
    this.projection = kind === 'PROJCS' ? projection : null
    // Files round a degree to a dozen digits or so.
    this.degreesPerUnit = Math.abs(degreesPerUnit - 1) < 1e-8 ? 1 : degreesPerUnit
    this.primeMeridian = Number(PRIME_MERIDIAN.exec(text)?.[1] ?? 0)
    this.domain = this.projection ? domainOf(this.projection, this.primeMeridian) : [[]]
  }

  /** Whether coordinates are the same in both, so that data need not be touched. */
  equals(other: CoordinateSystem): boolean {
    if (this.projection || other.projection) return essence(this.text) === essence(other.text)
    return this.degreesPerUnit === other.degreesPerUnit && this.primeMeridian === other.primeMeridian
  }

  /** In degrees. Null where the map shows no place. */
  readonly toLonLat = (x: number, y: number): Position | null => {
    const { projection, degreesPerUnit, primeMeridian } = this
    if (!projection) return [x * degreesPerUnit + primeMeridian, y * degreesPerUnit]
    const meters = projection.to_meter ?? 1
    const place = projection.inverse({ x: x * meters, y: y * meters })
    return place && ifFinite(place.x / RADIANS_PER_DEGREE + primeMeridian, place.y / RADIANS_PER_DEGREE)
  }

  /** Null where the projection has no value. */
  readonly fromLonLat = (lon: number, lat: number): Position | null => {
    const { projection, degreesPerUnit, primeMeridian } = this
    if (!projection) return [(lon - primeMeridian) / degreesPerUnit, lat / degreesPerUnit]
    const meters = projection.to_meter ?? 1
    const point = projection.forward({ x: (lon - primeMeridian) * RADIANS_PER_DEGREE, y: lat * RADIANS_PER_DEGREE })
    return point && ifFinite(point.x / meters, point.y / meters)
  }

  /** Null for a place that the map does not show. */
  locate(lon: number, lat: number): Position | null {
    const isShown = this.domain.some((piece) => piece.every((depth) => depth(lon, lat) >= 0))
    return isShown ? this.fromLonLat(lon, lat) : null
  }
}

function parse(text: string): Projection {
  const name = PROJECTION_NAME.exec(text)?.[2]
  const known = text.trim().replace(PROJECTION_NAME, (whole, start: string, given: string) => {
    const projName = PROJ_NAMES.get(given.toLowerCase())
    return projName ? start + projName : whole
  })
  try {
    return new proj4.Proj(known) as unknown as Projection
  } catch (problem) {
    // proj4 throws plain strings.
    const isUnknown = name !== undefined && String(problem).includes('projection name')
    throw new FormatError(
      isUnknown ? `The projection ${quoteForMessage(name)} is not supported.` : 'The Well-Known Text is malformed.',
    )
  }
}

function essence(text: string): string {
  return text.replace(/\s/g, '').toLowerCase()
}

function ifFinite(x: number, y: number): Position | null {
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : null
}
