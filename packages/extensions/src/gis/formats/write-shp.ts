import type { Poll } from '../../common/poll.ts'
import { isEmpty, unionOf, type Envelope } from '../geometry/envelope.ts'
import { wound, type Shape, type ShapeType } from '../geometry/shape.ts'
import {
  BOX_BYTES,
  FILE_CODE,
  HEADER_BYTES,
  LINE,
  MULTIPOINT,
  NOTHING,
  POINT,
  POLYGON,
  RECORD_HEADER_BYTES,
  VERSION,
  VERTEX_BYTES,
} from './shp-layout.ts'

/** The .shp file and its index, the .shx file. */
export function writeShp(type: ShapeType, shapes: readonly Shape[], poll: Poll): { shp: Uint8Array; shx: Uint8Array } {
  const pointKind = shapes.some((shape) => shape.parts.length > 1) ? MULTIPOINT : POINT
  const kind = { POINT: pointKind, LINE, POLYGON }[type]
  const lengths = shapes.map((shape) => recordLength(kind, shape))
  const envelope = unionOf(shapes.map((shape) => shape.envelope))
  const bodyBytes = lengths.reduce((sum, length) => sum + RECORD_HEADER_BYTES + length, 0)
  const shp = startFile(bodyBytes, kind, envelope)
  const shx = startFile(shapes.length * RECORD_HEADER_BYTES, kind, envelope)
  shapes.forEach((shape, index) => {
    shx.bigEndian(shp.at / 2, lengths[index] / 2)
    shp.bigEndian(index + 1, lengths[index] / 2)
    writeRecord(shp, kind, shape)
    poll(lengths[index])
  })
  return { shp: shp.bytes, shx: shx.bytes }
}

function recordLength(kind: number, shape: Shape): number {
  if (shape.parts.length === 0) return 4
  const vertexBytes = VERTEX_BYTES * shape.vertexCount
  if (kind === POINT) return 4 + vertexBytes
  return 8 + BOX_BYTES + vertexBytes + (kind === MULTIPOINT ? 0 : 4 + 4 * shape.paths.length)
}

function startFile(bodyBytes: number, kind: number, envelope: Envelope): Writer {
  const file = new Writer(HEADER_BYTES + bodyBytes)
  file.bigEndian(FILE_CODE, 0, 0, 0, 0, 0, file.bytes.length / 2)
  file.integers([VERSION, kind])
  if (!isEmpty(envelope)) file.box(envelope)
  file.at = HEADER_BYTES
  return file
}

function writeRecord(file: Writer, kind: number, shape: Shape): void {
  if (shape.parts.length === 0) return file.integers([NOTHING])
  const paths = kind === POLYGON ? shape.parts.flatMap((part) => wound(part, 'clockwise')) : shape.paths
  file.integers([kind])
  if (kind !== POINT) file.box(shape.envelope)
  if (kind === MULTIPOINT) file.integers([paths.length])
  if (kind === LINE || kind === POLYGON) {
    let count = 0
    const ends = paths.map((path) => (count += path.length / 2))
    file.integers([paths.length, count, 0, ...ends.slice(0, -1)])
  }
  for (const path of paths) file.doubles(path)
}

class Writer {
  readonly bytes: Uint8Array
  at = 0
  private readonly view: DataView

  constructor(length: number) {
    this.bytes = new Uint8Array(length)
    this.view = new DataView(this.bytes.buffer)
  }

  bigEndian(...values: number[]): void {
    this.integers(values, false)
  }

  integers(values: readonly number[], isLittleEndian = true): void {
    values.forEach((value, index) => this.view.setInt32(this.at + 4 * index, value, isLittleEndian))
    this.at += 4 * values.length
  }

  doubles(values: readonly number[]): void {
    values.forEach((value, index) => this.view.setFloat64(this.at + 8 * index, value, true))
    this.at += 8 * values.length
  }

  box({ minX, minY, maxX, maxY }: Envelope): void {
    this.doubles([minX, minY, maxX, maxY])
  }
}
