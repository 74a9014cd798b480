// ESRI's ASCII grid: a header of named numbers, then the cells row by row from the top.
import { FormatError, parseNumber, quoteForMessage } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import { MOST_CELLS, Raster } from '../raster/raster.ts'

const HEADER_ENTRY = /\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value)\s+(\S+)/giy
const USUAL_NO_DATA = -9999

export function readAsciiGrid(text: string, poll: Poll): Raster {
  const header = new Map<string, number>()
  let bodyStart = 0
  for (const { 0: whole, 1: name, 2: value, index } of text.matchAll(HEADER_ENTRY)) {
    header.set(name.toLowerCase(), numberAt(text, value, index + whole.length))
    bodyStart = index + whole.length
  }
  const raster = emptyRaster(header, text.length)
  const noData = header.get('nodata_value')

  const words = /\S+/g
  words.lastIndex = bodyStart
  let count = 0
  for (let word = words.exec(text); word; word = words.exec(text), count++) {
    const value = numberAt(text, word[0], word.index)
    raster.cells[count] = value === noData ? NaN : value
    poll(10)
  }
  if (count !== raster.cells.length) {
    throw new FormatError(`Its header promises ${raster.width} by ${raster.height} cells, but it has ${count}.`)
  }
  return raster
}

/** Programs in some languages write a decimal comma. Cells are parted by spaces, so a comma can be nothing else. */
function numberAt(text: string, word: string, offset: number): number {
  const value = parseNumber(word) ?? (/^-?nan$/i.test(word) ? NaN : parseNumber(word.replace(',', '.')))
  if (value !== null) return value
  const line = text.slice(0, offset).split(/\r\n?|\n/).length
  throw new FormatError(`Expected a number, but found ${quoteForMessage(word)}.`, line)
}

function emptyRaster(header: Map<string, number>, textLength: number): Raster {
  const entry = (...names: string[]): number => {
    const value = names.map((name) => header.get(name)).find((found) => Number.isFinite(found))
    if (value === undefined) throw new FormatError(`Its header lacks ${names[0]}.`)
    return value
  }
  const [width, height] = [entry('ncols'), entry('nrows')]
  const [cellWidth, cellHeight] = [entry('cellsize', 'dx'), entry('cellsize', 'dy')]
  if (![width, height].every((count) => Number.isInteger(count) && count > 0) || Math.min(cellWidth, cellHeight) <= 0) {
    throw new FormatError('Its ncols and nrows must be whole numbers above 0, and its cellsize above 0.')
  }
  if (width * height > Math.min(MOST_CELLS, textLength)) {
    throw new FormatError(`Its header promises ${width} by ${height} cells: more than it has, or than can be loaded.`)
  }
  const minX = entry('xllcorner', 'xllcenter') - (header.has('xllcorner') ? 0 : cellWidth / 2)
  const minY = entry('yllcorner', 'yllcenter') - (header.has('yllcorner') ? 0 : cellHeight / 2)
  return new Raster(width, height, { minX, maxX: minX + width * cellWidth, minY, maxY: minY + height * cellHeight })
}

/** Cells that are not square get `dx` and `dy`, as GDAL writes them. */
export function writeAsciiGrid(raster: Raster, poll: Poll): string {
  const { width, height, envelope, cells, cellWidth, cellHeight } = raster
  const noData = cells.includes(USUAL_NO_DATA) ? 2 * raster.range().minimum : USUAL_NO_DATA
  const isSquare = Math.abs(cellWidth / cellHeight - 1) < 1e-9
  const lines = [
    `NCOLS ${width}`,
    `NROWS ${height}`,
    `XLLCORNER ${envelope.minX}`,
    `YLLCORNER ${envelope.minY}`,
    isSquare ? `CELLSIZE ${cellWidth}` : `DX ${cellWidth}\nDY ${cellHeight}`,
    `NODATA_VALUE ${noData}`,
  ]
  for (let row = 0; row < height; row++) {
    const values = cells.subarray(row * width, (row + 1) * width)
    lines.push(values.map((value) => (Number.isNaN(value) ? noData : value)).join(' '))
    poll(10 * width)
  }
  return `${lines.join('\n')}\n`
}
