// The dBase table that holds a shapefile's properties.
import { decodeText, detectEncoding, encodeText, FormatError, parseNumber } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import type { Property, PropertyValue } from './vector-data.ts'

const BLOCK_BYTES = 32
const NAME_BYTES = 10
const MOST_FIELD_BYTES = 254
const MOST_HEADER_VALUE = 0xffff
const END_OF_FIELDS = 0x0d
const END_OF_FILE = 0x1a
const SPACE = 0x20
const DELETED = 0x2a
const DBASE_III = 3
const PROPERTY_TYPES: Record<string, Property['type']> = { N: 'number', F: 'number', I: 'number', L: 'boolean' }

export interface Table {
  properties: Property[]
  /** Null for a row that is marked as deleted. */
  rows: (PropertyValue[] | null)[]
}

interface Field {
  name: Uint8Array
  code: string
  offset: number
  length: number
}

/** Without an encoding, it is told from the table's text. */
export function readDbf(bytes: Uint8Array, encoding: string | null, poll: Poll): Table {
  if (bytes.length < BLOCK_BYTES) throw new FormatError('It is not a dBase table.')
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const [rowCount, headerBytes, rowBytes] = [file.getUint32(4, true), file.getUint16(8, true), file.getUint16(10, true)]
  const fields = readFields(bytes.subarray(0, headerBytes))
  const usedBytes = fields.reduce((sum, field) => sum + field.length, 1)
  if (usedBytes > rowBytes || headerBytes + rowCount * rowBytes > bytes.length) {
    throw new FormatError('The table is cut short or damaged.')
  }
  const rowAt = (index: number): Uint8Array => bytes.subarray(headerBytes + index * rowBytes).subarray(0, rowBytes)
  const decode = decoderFor(encoding, fields, rowCount, rowAt)
  const rows = Array.from({ length: rowCount }, (_, index) => {
    const row = rowAt(index)
    poll(rowBytes)
    return row[0] === DELETED ? null : fields.map((field) => valueOf(field.code, cellOf(row, field), decode))
  })
  const properties = fields.map(({ name, code }) => ({
    name: decode(name).toUpperCase(),
    type: PROPERTY_TYPES[code] ?? 'string',
  }))
  return { properties, rows }
}

function readFields(header: Uint8Array): Field[] {
  const fields: Field[] = []
  let offset = 1
  for (let at = BLOCK_BYTES; at + BLOCK_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK_BYTES) {
    const name = header.subarray(at, at + NAME_BYTES + 1)
    const [code, length] = [String.fromCharCode(header[at + 11]).toUpperCase(), header[at + 16]]
    fields.push({ name: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name, code, offset, length })
    offset += length
  }
  return fields
}

function cellOf(row: Uint8Array, { offset, length }: Field): Uint8Array {
  return row.subarray(offset, offset + length)
}

type Decode = (bytes: Uint8Array) => string

function decoderFor(
  given: string | null,
  fields: Field[],
  rowCount: number,
  rowAt: (at: number) => Uint8Array,
): Decode {
  const isAscii = (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 0x80)
  const detect = (): string => {
    const sample = fields.flatMap((field) => [...field.name, SPACE])
    const textFields = fields.filter((field) => field.code === 'C')
    for (let index = 0; index < rowCount && sample.length < 10_000; index++) {
      const cells = textFields.map((field) => withoutPadding(cellOf(rowAt(index), field)))
      for (const cell of cells) if (!isAscii(cell)) sample.push(...cell, SPACE)
    }
    return detectEncoding(Uint8Array.from(sample)).name
  }
  let encoding = given
  return (padded) => {
    const bytes = withoutPadding(padded)
    return (isAscii(bytes) ? String.fromCharCode(...bytes) : decodeText(bytes, (encoding ??= detect()))).trim()
  }
}

function withoutPadding(cell: Uint8Array): Uint8Array {
  return cell.subarray(0, cell.findLastIndex((byte) => byte !== SPACE && byte !== 0) + 1)
}

function valueOf(code: string, cell: Uint8Array, decode: Decode): PropertyValue {
  if (code === 'I') return cell[0] | (cell[1] << 8) | (cell[2] << 16) | (cell[3] << 24)
  const text = decode(cell)
  if (code === 'N' || code === 'F') return parseNumber(text.replace(',', '.'))
  if (code === 'L') return /^[ytnf]$/i.test(text) ? /[yt]/i.test(text) : null
  return code === 'D' ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text
}

interface Column {
  name: string
  code: string
  width: number
  decimals: number
  cells: Uint8Array[]
}

/** In UTF-8. Names are cut to the ten bytes that the format allows, and numbered if that makes two alike. */
export function writeDbf(properties: readonly Property[], rows: readonly PropertyValue[][], poll: Poll): Uint8Array {
  const names = shortNames(properties)
  const columns = properties.map((property, index) => {
    poll(20 * rows.length)
    const values = rows.map((row) => row[index])
    return { ...columnOf(property, values), name: names[index] }
  })
  const headerBytes = BLOCK_BYTES * (columns.length + 1) + 1
  const rowBytes = columns.reduce((sum, column) => sum + column.width, 1)
  if (Math.max(headerBytes, rowBytes) > MOST_HEADER_VALUE) {
    throw new FormatError('A shapefile cannot hold so many properties. Store it as .geojson instead.')
  }

  const bytes = new Uint8Array(headerBytes + rows.length * rowBytes + 1).fill(SPACE, headerBytes)
  const file = new DataView(bytes.buffer)
  // The date of the last update is fixed, so that the same data makes the same file.
  bytes.set([DBASE_III, 100, 1, 1])
  file.setUint32(4, rows.length, true)
  file.setUint16(8, headerBytes, true)
  file.setUint16(10, rowBytes, true)
  let offset = headerBytes + 1
  columns.forEach(({ name, code, width, decimals, cells }, index) => {
    const at = BLOCK_BYTES * (index + 1)
    bytes.set(encodeText(name), at)
    bytes.set([code.charCodeAt(0), 0, 0, 0, 0, width, decimals], at + 11)
    cells.forEach((cell, row) => bytes.set(cell, offset + row * rowBytes + (code === 'N' ? width - cell.length : 0)))
    offset += width
  })
  bytes[headerBytes - 1] = END_OF_FIELDS
  bytes[bytes.length - 1] = END_OF_FILE
  return bytes
}

/** A property with values of several types is written as text. */
function columnOf({ name, type }: Property, values: PropertyValue[]): Column {
  const isUniform = values.every((value) => value === null || typeof value === type)
  const code = isUniform ? { number: 'N', boolean: 'L', string: 'C' }[type] : 'C'
  const cells = values.map((value) => encodeText(cellText(value, code)))
  const longest = cells.reduce((most, cell) => Math.max(most, cell.length), 1)
  if (longest > MOST_FIELD_BYTES) {
    throw new FormatError(`A value of ${name} is longer than a shapefile's 254 bytes. Store it as .geojson instead.`)
  }
  // Other programs read a column without decimals as whole numbers.
  const hasFractions = code === 'N' && values.some((value) => value !== null && !Number.isSafeInteger(value))
  return { name, code, cells, width: hasFractions ? Math.max(longest, 24) : longest, decimals: hasFractions ? 15 : 0 }
}

function cellText(value: PropertyValue, code: string): string {
  if (code === 'L') return value === null ? '?' : value ? 'T' : 'F'
  return value === null || Number.isNaN(value) ? '' : String(value)
}

function shortNames(properties: readonly Property[]): string[] {
  const names: string[] = []
  for (const { name } of properties) {
    let short = cutToFit(name, '')
    for (let number = 1; names.includes(short); number++) short = cutToFit(name, `_${number}`)
    names.push(short)
  }
  return names
}

function cutToFit(name: string, suffix: string): string {
  const characters = Array.from(name).slice(0, NAME_BYTES)
  while (encodeText(characters.join('') + suffix).length > NAME_BYTES) characters.pop()
  return characters.join('') + suffix
}
