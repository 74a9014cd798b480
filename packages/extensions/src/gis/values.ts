import {
  describeValue,
  ExtensionObject,
  fail,
  isList,
  javaDoubleText,
  type List,
  type Value,
} from '@bale/engine/extension'
import type { FeatureData, Property, PropertyValue, VectorData } from './formats/vector-data.ts'
import { isEmpty, type Envelope } from './geometry/envelope.ts'
import { Region } from './geometry/region.ts'
import type { Shape, ShapeType } from './geometry/shape.ts'
import type { Raster } from './raster/raster.ts'

abstract class GisObject extends ExtensionObject {
  get extension(): string {
    return 'gis'
  }

  contents(): string {
    return ''
  }
}

export class VectorDataset extends GisObject {
  readonly shapeType: ShapeType
  readonly properties: Property[]
  readonly features: VectorFeature[]
  readonly region: Region
  private readonly places: Map<string, number>

  constructor({ type, properties, features }: VectorData) {
    super()
    this.shapeType = type
    this.properties = properties
    this.features = features.map((feature) => new VectorFeature(this, feature))
    this.region = new Region(features.map((feature) => feature.shape))
    this.places = new Map(properties.map(({ name }, place) => [name, place]))
  }

  override get typeName(): string {
    return 'VectorDataset'
  }

  /** Where the property stands among each feature's values. Its name may be in any case. */
  placeOf(name: string): number {
    const place = this.places.get(name) ?? this.places.get(name.toUpperCase())
    if (place !== undefined) return place
    const known = [...this.places.keys()].join(', ') || 'none'
    return fail(`The dataset has no property called ${name.toUpperCase()}. Its properties are: ${known}.`)
  }
}

export class VectorFeature extends GisObject {
  readonly shape: Shape
  readonly values: PropertyValue[]

  constructor(
    readonly dataset: VectorDataset,
    { shape, values }: FeatureData,
  ) {
    super()
    this.shape = shape
    this.values = values
  }

  override get typeName(): string {
    return 'VectorFeature'
  }

  override contents(): string {
    const texts = this.values.map((value) => (typeof value === 'number' ? javaDoubleText(value) : String(value)))
    return this.dataset.properties.map(({ name }, place) => `["${name}":"${texts[place]}"]`).join('')
  }
}

export class RasterDataset extends GisObject {
  constructor(readonly raster: Raster) {
    super()
  }

  override get typeName(): string {
    return 'RasterDataset'
  }
}

/** A place in GIS space. */
export class Vertex extends GisObject {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super()
  }

  override get typeName(): string {
    return 'Vertex'
  }
}

export function refuse(value: Value, wanted: string): never {
  return fail(`Expected ${wanted}, but got ${describeValue(value)}.`)
}

export function asDataset(value: Value): VectorDataset {
  return value instanceof VectorDataset ? value : refuse(value, 'a VectorDataset')
}

export function asFeature(value: Value): VectorFeature {
  return value instanceof VectorFeature ? value : refuse(value, 'a VectorFeature')
}

export function asRaster(value: Value): Raster {
  return value instanceof RasterDataset ? value.raster : refuse(value, 'a RasterDataset')
}

export function isNumberList(value: Value, length: number): value is readonly number[] {
  return isList(value) && value.length === length && value.every(Number.isFinite)
}

/** The ends of each range may come in either order. */
export function asEnvelope(value: Value): Envelope {
  if (!isNumberList(value, 4)) return refuse(value, 'an envelope, which is a list of four numbers')
  const [x1, x2, y1, y2] = value
  return { minX: Math.min(x1, x2), maxX: Math.max(x1, x2), minY: Math.min(y1, y2), maxY: Math.max(y1, y2) }
}

/** As in NetLogo's geometry library, the envelope of nothing runs from 0 to -1. */
export function envelopeList(envelope: Envelope): List {
  return isEmpty(envelope) ? [0, -1, 0, -1] : [envelope.minX, envelope.maxX, envelope.minY, envelope.maxY]
}
