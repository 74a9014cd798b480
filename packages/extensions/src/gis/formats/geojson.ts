import { FormatError, quoteForMessage } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import { positionsOf, Shape, type Part, type Path, type ShapeType } from '../geometry/shape.ts'
import { HEIGHT_PROPERTY, type Property, type PropertyValue, type VectorData } from './vector-data.ts'

type JsonObject = Record<string, unknown>

const GEOMETRY_NAMES: Record<ShapeType, string> = { POINT: 'Point', LINE: 'LineString', POLYGON: 'Polygon' }
const SHAPE_TYPES = ['POINT', 'LINE', 'POLYGON'] as const

/** A missing property becomes 0 or empty text, and one that is neither a number nor text becomes its JSON. */
export function readGeoJson(text: string, poll: Poll): VectorData {
  const types = new Map<string, Property['type'] | null>()
  const read = featuresOf(parse(text)).map((feature, index) => {
    const what = `Feature ${index + 1}`
    const geometry = feature.geometry ? asObject(feature.geometry, `The geometry of feature ${index + 1}`) : null
    const shape = geometry && readShape(geometry, what)
    const values = readValues(feature.properties ? asObject(feature.properties, `${what}'s properties`) : {})
    const height = geometry?.type === 'Point' && (geometry.coordinates as unknown[])[2]
    if (typeof height === 'number') values.set(HEIGHT_PROPERTY, height)
    for (const [name, value] of values) {
      if (!types.get(name)) types.set(name, value === null ? null : (typeof value as Property['type']))
    }
    poll(values.size + (shape?.vertexCount ?? 0))
    return { shape, values }
  })

  const type = read.find(({ shape }) => shape)?.shape!.type ?? 'POINT'
  const odd = read.findIndex(({ shape }) => shape && shape.type !== type)
  if (odd >= 0) {
    const [first, other] = [type, read[odd].shape!.type].map((name) => name.toLowerCase())
    throw new FormatError(`A dataset holds one type of shape, but feature ${odd + 1} is a ${other} among ${first}s.`)
  }
  const properties = [...types].map(([name, type]): Property => ({ name, type: type ?? 'string' }))
  const features = read.map(({ shape, values }) => ({
    shape: shape ?? new Shape(type, []),
    values: properties.map(({ name, type }) => values.get(name) ?? (type === 'number' ? 0 : '')),
  }))
  return { type, properties, features }
}

function parse(text: string): JsonObject {
  try {
    return asObject(JSON.parse(text), 'The whole file')
  } catch (error) {
    throw error instanceof SyntaxError ? new FormatError(`The JSON is malformed: ${error.message}.`) : error
  }
}

function featuresOf(root: JsonObject): JsonObject[] {
  if (root.type !== 'FeatureCollection') return [root.type === 'Feature' ? root : { geometry: root }]
  if (!Array.isArray(root.features)) throw new FormatError('The FeatureCollection has no list of features.')
  return root.features.map((feature: unknown, index) => asObject(feature, `Feature ${index + 1}`))
}

function asObject(value: unknown, what: string): JsonObject {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as JsonObject
  throw new FormatError(`${what} must be a JSON object.`)
}

function readValues(properties: JsonObject): Map<string, PropertyValue> {
  const isPlain = (value: unknown): value is number | string | null =>
    value === null || typeof value === 'number' || typeof value === 'string'
  const entries = Object.entries(properties)
  return new Map(entries.map(([name, value]) => [name.toUpperCase(), isPlain(value) ? value : JSON.stringify(value)]))
}

function readShape({ type: name, coordinates }: JsonObject, what: string): Shape {
  const type = SHAPE_TYPES.find((type) => name === GEOMETRY_NAMES[type] || name === `Multi${GEOMETRY_NAMES[type]}`)
  if (!type) {
    throw new FormatError(
      `${what} is a ${quoteForMessage(String(name))}, and only points, lines and polygons can be read.`,
    )
  }
  const malformed = (): never => {
    throw new FormatError(`${what} has coordinates that do not fit a ${String(name)}.`)
  }
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : malformed())
  const point = (value: unknown): Path => {
    const [x, y] = list(value)
    return Number.isFinite(x) && Number.isFinite(y) ? [x as number, y as number] : malformed()
  }
  const line = (value: unknown): Path => {
    const path: Path = []
    for (const position of list(value)) path.push(...point(position))
    return path
  }
  const part = (value: unknown): Part => {
    if (type === 'POLYGON') return list(value).map(line)
    return [type === 'LINE' ? line(value) : point(value)]
  }
  const isSingle = name === GEOMETRY_NAMES[type] && list(coordinates).length > 0
  return new Shape(type, isSingle ? [part(coordinates)] : list(coordinates).map(part))
}

/** A FeatureCollection with a feature on each line. */
export function writeGeoJson({ properties, features }: VectorData, poll: Poll): string {
  const lines = features.map(({ shape, values }) => {
    poll(20 * (values.length + shape.vertexCount))
    const named = Object.fromEntries(properties.map(({ name }, index) => [name, values[index]]))
    return JSON.stringify({ type: 'Feature', properties: named, geometry: writeShape(shape) })
  })
  return `{"type":"FeatureCollection","features":[\n${lines.join(',\n')}\n]}\n`
}

function writeShape({ type, parts }: Shape): JsonObject | null {
  if (parts.length === 0) return null
  const coordinates = parts.map((part) => {
    if (type === 'POLYGON') return part.map(positionsOf)
    return type === 'LINE' ? positionsOf(part[0]) : part[0]
  })
  if (parts.length === 1) return { type: GEOMETRY_NAMES[type], coordinates: coordinates[0] }
  return { type: `Multi${GEOMETRY_NAMES[type]}`, coordinates }
}
