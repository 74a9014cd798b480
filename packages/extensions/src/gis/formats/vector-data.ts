import type { Shape, ShapeType } from '../geometry/shape.ts'

/** Null is a number or a truth value that the file leaves blank. */
export type PropertyValue = number | string | boolean | null

export interface Property {
  /** In upper case. */
  name: string
  type: 'number' | 'string' | 'boolean'
}

export interface FeatureData {
  shape: Shape
  /** One for each property. */
  values: PropertyValue[]
}

/** What the vector formats are read into and written from. */
export interface VectorData {
  type: ShapeType
  properties: Property[]
  features: FeatureData[]
}

/** The property that holds the height of single points. */
export const HEIGHT_PROPERTY = '_Z'
