import { FormatError, formatNumber, parseNumber, quoteForMessage } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[]

export type Attribute = number | boolean | string | Rgb

/** By name, in lower case. */
export type Attributes = Map<string, Attribute>

export interface FileNode {
  id: string
  attributes: Attributes
}

export interface FileEdge {
  source: string
  target: string
  /** Null if the file does not say. */
  directed: boolean | null
  attributes: Attributes
}

/** What every format is read into and written from. An edge may name a node that is not listed. */
export interface NetworkFile {
  nodes: FileNode[]
  edges: FileEdge[]
}

export interface Format {
  /** How the format's edges run when neither the file nor their breed says. */
  directedByDefault: boolean
  /** @throws FormatError */
  read(text: string, poll: Poll): NetworkFile
  write(network: NetworkFile, poll: Poll): string
}

export type AttributeType = 'double' | 'boolean' | 'string'

const NUMERIC_TYPE = /^(double|float|real|decimal|bigdecimal|byte|short|long|(tiny|small|big)?int(eger)?)\b/i

/** From any format's name for a type. */
export function typeNamed(name: string): AttributeType {
  if (NUMERIC_TYPE.test(name)) return 'double'
  return /^bool/i.test(name) ? 'boolean' : 'string'
}

export function typeOfAttribute(value: Attribute): AttributeType {
  if (typeof value === 'number') return 'double'
  return typeof value === 'boolean' ? 'boolean' : 'string'
}

/** The attributes that any of the items has, but for `omitted`. One with values of several types is a string. */
export function columnsOf(items: readonly { attributes: Attributes }[], omitted: string[]): Map<string, AttributeType> {
  const columns = new Map<string, AttributeType>()
  for (const { attributes } of items) {
    for (const [name, value] of attributes) {
      const type = typeOfAttribute(value)
      columns.set(name, (columns.get(name) ?? type) === type ? type : 'string')
    }
  }
  for (const name of omitted) columns.delete(name)
  return columns
}

/** Text that is not of the type stays text. With no type, it is a number or a boolean if it can be. */
export function parseAttribute(text: string, type: AttributeType | null): Attribute {
  const number = type === 'double' || type === null ? parseNumber(text) : null
  const boolean = type === 'boolean' || type === null ? parseBoolean(text, type !== null) : null
  return number ?? boolean ?? text
}

function parseBoolean(text: string, acceptsDigits: boolean): boolean | null {
  const word = text.trim().toLowerCase()
  if (word === 'true' || (acceptsDigits && word === '1')) return true
  return word === 'false' || (acceptsDigits && word === '0') ? false : null
}

export function attributeText(value: Attribute): string {
  if (typeof value === 'number') return formatNumber(value)
  return typeof value === 'object' ? `[${value.join(' ')}]` : String(value)
}

/** `#ff8000` or `255,128,0`; null for anything else. */
export function parseRgb(text: string): Rgb | null {
  const hex = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})/i.exec(text)
  if (hex) return hex.slice(1).map((channel) => parseInt(channel, 16))
  return /^(\d+), *(\d+), *(\d+)$/.exec(text)?.slice(1).map(Number) ?? null
}

export function rgbOf(attributes: Attributes): Rgb | null {
  const color = attributes.get('color')
  return typeof color === 'object' ? color : null
}

/** 0xRRGGBB. */
export function packRgb([red, green, blue]: Rgb): number {
  return (red << 16) | (green << 8) | blue
}

/** A link's `weight` is the edge's weight in the formats that have one. */
export function weightOf(edge: FileEdge): number | null {
  const weight = edge.attributes.get('weight')
  return typeof weight === 'number' ? weight : null
}

/** For formats that cannot say which edges are undirected: each of those becomes two. */
export function asArcs(edges: readonly FileEdge[]): FileEdge[] {
  return edges.flatMap((edge) =>
    edge.directed ? [edge] : [edge, { ...edge, source: edge.target, target: edge.source }],
  )
}

export function unexpected(found: string, expected: string, line?: number): FormatError {
  return new FormatError(`Expected ${expected}, but found ${quoteForMessage(found)}.`, line)
}
