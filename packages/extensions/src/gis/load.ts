import { decodeText, fail, FormatError, RuntimeError } from '@bale/engine/extension'
import { suffixOf, withFile } from '../common/files.ts'
import { pollOf } from '../common/poll.ts'
import { readAsciiGrid } from './formats/ascii-grid.ts'
import { readDbf, type Table } from './formats/dbf.ts'
import { readGeoJson } from './formats/geojson.ts'
import { readShp } from './formats/read-shp.ts'
import { HEIGHT_PROPERTY, type VectorData } from './formats/vector-data.ts'
import { CoordinateSystem, WGS84_TEXT } from './projection/coordinate-system.ts'
import { reprojectRaster, reprojectShape } from './projection/reproject.ts'
import type { GisContext } from './state.ts'
import { RasterDataset, VectorDataset } from './values.ts'

/** The names that .cpg files give to encodings, where they are not the usual ones. */
const CODE_PAGES = new Map([
  ['65001', 'utf-8'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
])

export function loadDataset(context: GisContext, path: string): VectorDataset | RasterDataset {
  const suffix = suffixOf(path)
  if (suffix === 'asc' || suffix === 'grd') return loadRaster(context, path)
  if (suffix === 'shp') return projected(context, readShapefile(context, path), systemBeside(context, path))
  if (suffix !== 'geojson' && suffix !== 'json') {
    fail(`Cannot read ${path}. A dataset's name must end in .shp, .geojson, .json, .asc or .grd.`)
  }
  const data = readFile(context, path, (bytes) => readGeoJson(decodeText(bytes), pollOf(context)))
  return projected(context, data, () => new CoordinateSystem(WGS84_TEXT))
}

export function loadSystem(context: GisContext, path: string): CoordinateSystem {
  return readFile(context, path, (bytes) => new CoordinateSystem(decodeText(bytes)))
}

function readFile<Result>(context: GisContext, path: string, read: (bytes: Uint8Array) => Result): Result {
  if (!context.fileExists(path)) fail(`The file ${path} cannot be found.`)
  return withFile('read', path, () => read(context.readFile(path)))
}

/** The file with the same name and another suffix, in either case. */
function companion(context: GisContext, path: string, suffix: string): string | undefined {
  const stem = path.slice(0, -suffixOf(path).length)
  return [stem + suffix, stem + suffix.toUpperCase()].find((candidate) => context.fileExists(candidate))
}

/** Reads the system of a dataset's own file; null if it names none. */
type Source = () => CoordinateSystem | null

function systemBeside(context: GisContext, path: string): Source {
  const prj = companion(context, path, 'prj')
  return () => (prj === undefined ? null : loadSystem(context, prj))
}

/** Null if the data can stay as it is. A .prj file that cannot be used is an error only if it is needed. */
function conversionFrom({ state }: GisContext, source: Source): [from: CoordinateSystem, to: CoordinateSystem] | null {
  if (state.system) {
    const own = source()
    return own && !own.equals(state.system) ? [own, state.system] : null
  }
  try {
    state.impliedSystem ??= source()
  } catch (error) {
    if (!(error instanceof RuntimeError)) throw error
  }
  return null
}

function projected(context: GisContext, data: VectorData, source: Source): VectorDataset {
  const conversion = conversionFrom(context, source)
  if (!conversion) return new VectorDataset(data)
  const features = data.features.flatMap(({ shape, values }) => {
    const shown = reprojectShape(shape, ...conversion, pollOf(context))
    return shown.parts.length === 0 && shape.parts.length > 0 ? [] : { shape: shown, values }
  })
  return new VectorDataset({ ...data, features })
}

function loadRaster(context: GisContext, path: string): RasterDataset {
  const raster = readFile(context, path, (bytes) => readAsciiGrid(decodeText(bytes), pollOf(context)))
  const conversion = conversionFrom(context, systemBeside(context, path))
  const shown = conversion ? reprojectRaster(raster, ...conversion, pollOf(context)) : raster
  return new RasterDataset(shown ?? fail(`All of ${path} lies outside what the coordinate system shows.`))
}

function readShapefile(context: GisContext, path: string): VectorData {
  const { type, shapes, heights } = readFile(context, path, (bytes) => readShp(bytes, pollOf(context)))
  const { properties, rows } = readTable(context, path)
  if (rows.length < shapes.length) {
    fail(`Cannot read ${path}. It has ${shapes.length} shapes, but its .dbf file has ${rows.length} rows.`)
  }
  const addsHeights = heights !== null && !properties.some(({ name }) => name === HEIGHT_PROPERTY)
  const features = shapes.flatMap((shape, index) => {
    const values = rows[index]
    return values ? { shape, values: addsHeights ? [...values, heights[index]] : values } : []
  })
  if (addsHeights) properties.push({ name: HEIGHT_PROPERTY, type: 'number' })
  return { type, properties, features }
}

function readTable(context: GisContext, shpPath: string): Table {
  const dbf = companion(context, shpPath, 'dbf') ?? fail(`Cannot read ${shpPath}. The .dbf file beside it is missing.`)
  const cpg = companion(context, shpPath, 'cpg')
  const encoding = cpg === undefined ? null : encodingNamed(decodeText(context.readFile(cpg)))
  return readFile(context, dbf, (bytes) => readDbf(bytes, encoding, pollOf(context)))
}

/** Null if it is unknown, so that the table's own text decides. */
function encodingNamed(codePage: string): string | null {
  const name = codePage.trim().replace(/^(ansi|cp) ?/i, '')
  const label = CODE_PAGES.get(name) ?? name.replace(/^(?=125\d$)/, 'windows-').replace(/^8859-?/, 'iso-8859-')
  try {
    decodeText(new Uint8Array(), label)
    return label
  } catch (error) {
    if (error instanceof FormatError) return null
    throw error
  }
}
