// The libraries for this format are either asynchronous, or give a hole to a polygon by their bounding boxes.
import { FormatError } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import { polygonsOf } from '../geometry/rings.ts'
import { Shape, type Part, type Path, type ShapeType } from '../geometry/shape.ts'
import {
  BOX_BYTES,
  FILE_CODE,
  HEADER_BYTES,
  LINE,
  MULTIPOINT,
  NOTHING,
  POINT,
  POINT_WITH_HEIGHT,
  POLYGON,
  RECORD_HEADER_BYTES,
  VERTEX_BYTES,
} from './shp-layout.ts'

const SHAPE_TYPES = new Map<number, ShapeType>([
  [POINT, 'POINT'],
  [MULTIPOINT, 'POINT'],
  [LINE, 'LINE'],
  [POLYGON, 'POLYGON'],
])

export interface ShpContents {
  type: ShapeType
  shapes: Shape[]
  /** For single points that have them. */
  heights: number[] | null
}

export function readShp(bytes: Uint8Array, poll: Poll): ShpContents {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  if (bytes.length < HEADER_BYTES || file.getInt32(0) !== FILE_CODE) throw new FormatError('It is not a shapefile.')
  const kind = file.getInt32(32, true)
  const type = kind < 30 ? SHAPE_TYPES.get(kind % 10) : undefined
  if (!type) throw new FormatError(`Its shapes are of type ${kind}, and only points, lines and polygons can be read.`)

  const shapes: Shape[] = []
  const heights: number[] | null = kind === POINT_WITH_HEIGHT ? [] : null
  const end = Math.max(HEADER_BYTES, 2 * file.getUint32(24))
  for (let at = HEADER_BYTES; at < end;) {
    try {
      const length = 2 * file.getUint32(at + 4)
      at += RECORD_HEADER_BYTES + length
      if (at > bytes.length) throw new RangeError()
      const record = new DataView(bytes.buffer, bytes.byteOffset + at - length, length)
      const isNothing = record.getInt32(0, true) === NOTHING
      heights?.push(isNothing ? 0 : record.getFloat64(4 + VERTEX_BYTES, true))
      shapes.push(new Shape(type, isNothing ? [] : readParts(record, kind % 10, poll)))
      poll(length)
    } catch (error) {
      if (error instanceof RangeError) throw new FormatError(`Shape ${shapes.length + 1} is cut short or damaged.`)
      throw error
    }
  }
  return { type, shapes, heights }
}

/** @throws RangeError if a count in the record leads beyond its end. */
function readParts(record: DataView, kind: number, poll: Poll): Part[] {
  const pathAt = (start: number, from: number, to: number): Path => {
    const path: Path = []
    for (let index = 2 * from; index < 2 * to; index++) path.push(record.getFloat64(start + 8 * index, true))
    if (!path.every(Number.isFinite)) throw new RangeError()
    return path
  }
  if (kind === POINT) return [[pathAt(4, 0, 1)]]
  const count = record.getUint32(4 + BOX_BYTES, true)
  if (count > record.byteLength) throw new RangeError()
  if (kind === MULTIPOINT) return Array.from({ length: count }, (_, index) => [pathAt(8 + BOX_BYTES, index, index + 1)])

  const startsAt = 12 + BOX_BYTES
  const starts = Array.from({ length: count }, (_, index) => record.getUint32(startsAt + 4 * index, true))
  const vertexCount = record.getUint32(8 + BOX_BYTES, true)
  if (starts.some((start, index) => start < starts[index - 1])) throw new RangeError()
  const paths = starts.map((start, index) => pathAt(startsAt + 4 * count, start, starts[index + 1] ?? vertexCount))
  return kind === LINE ? paths.map((path) => [path]) : polygonsOf(paths, poll)
}
