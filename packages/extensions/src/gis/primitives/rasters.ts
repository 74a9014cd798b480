import {
  command,
  fail,
  isAgent,
  LINK,
  PATCH,
  reporter,
  requireWithinLimit,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Value,
  type VariableReference,
} from '@bale/engine/extension'
import { pollOf } from '../../common/poll.ts'
import { envelopeOfAgent } from '../agent-shapes.ts'
import { heightOf, widthOf, type Envelope } from '../geometry/envelope.ts'
import { patchVariable } from '../patch-variable.ts'
import { convolve } from '../raster/convolve.ts'
import { MOST_CELLS, Raster, SAMPLING_METHODS } from '../raster/raster.ts'
import { transformationOf, worldBounds, worldEnvelope, type GisContext, type GisState } from '../state.ts'
import { asEnvelope, asRaster, envelopeList, isNumberList, RasterDataset, refuse, Vertex } from '../values.ts'

function cellIndex({ width, height }: Raster, x: number, y: number): number {
  const column = Math.trunc(x)
  const row = Math.trunc(y)
  const isInside = column >= 0 && column < width && row >= 0 && row < height
  return isInside
    ? row * width + column
    : fail(`A raster of ${width} by ${height} cells has no cell at ${column} ${row}.`)
}

/** The inputs of a new raster, checked. */
function layout(width: number, height: number, bounds: List): [width: number, height: number, envelope: Envelope] {
  const envelope = asEnvelope(bounds)
  if (!(width >= 1 && height >= 1)) fail('A raster must have at least one column and one row.')
  if (widthOf(envelope) === 0 || heightOf(envelope) === 0) fail("A raster's envelope must have a width and a height.")
  requireWithinLimit(Math.trunc(width) * Math.trunc(height), MOST_CELLS, 'cells')
  return [Math.trunc(width), Math.trunc(height), envelope]
}

function sample(context: GisContext, raster: Raster, where: Value): number {
  if (where instanceof Vertex) return raster.sampleAt(where.x, where.y)
  if (isNumberList(where, 4)) return raster.sampleOver(asEnvelope(where), pollOf(context))
  const transformation = transformationOf(context)
  if (isNumberList(where, 2)) return raster.sampleAt(transformation.gisX(where[0]), transformation.gisY(where[1]))
  if (!isAgent(where) || where.dead || where.kind === LINK) {
    return refuse(where, 'a patch, a turtle, a Vertex, an envelope or a list of an xcor and a ycor')
  }
  const area = envelopeOfAgent(where, transformation)
  return where.kind === PATCH ? raster.sampleOver(area, pollOf(context)) : raster.sampleAt(area.minX, area.minY)
}

function fact(returns: string, about: string, of: (raster: Raster) => Value): ExtensionPrimitive<GisState> {
  return reporter({ inputs: 'any', returns, effect: 'reads', about }, (_, raster: Value) => of(asRaster(raster)))
}

export const rasterPrimitives: ExtensionPrimitives<GisState> = {
  'width-of': fact('number', "The number of a raster's columns.", (raster) => raster.width),
  'height-of': fact('number', "The number of a raster's rows.", (raster) => raster.height),
  'minimum-of': fact('number', 'The lowest value in a raster.', (raster) => raster.range().minimum),
  'maximum-of': fact('number', 'The highest value in a raster.', (raster) => raster.range().maximum),
  'sampling-method-of': fact(
    'string',
    'How a raster is read between the centres of its cells.',
    (raster) => raster.method,
  ),
  'set-sampling-method': command(
    { inputs: 'any string', about: 'Chooses "NEAREST_NEIGHBOR", "BILINEAR", "BICUBIC" or "BICUBIC_2" for a raster.' },
    (_, raster: Value, name: string) => {
      const method = SAMPLING_METHODS.find((known) => known === name.toUpperCase())
      asRaster(raster).method = method ?? refuse(name, `one of the sampling methods ${SAMPLING_METHODS.join(', ')}`)
    },
  ),
  'raster-value': reporter(
    {
      inputs: 'any number number',
      returns: 'number',
      effect: 'reads',
      about: 'The cell at a column and a row, counted from 0 at the top left.',
    },
    (_, value: Value, x: number, y: number) => {
      const raster = asRaster(value)
      return raster.cells[cellIndex(raster, x, y)]
    },
  ),
  'set-raster-value': command(
    { inputs: 'any number number number', about: 'Sets the cell at a column and a row.' },
    (_, value: Value, x: number, y: number, cell: number) => {
      const raster = asRaster(value)
      raster.set(cellIndex(raster, x, y), cell)
    },
  ),
  'raster-sample': reporter(
    {
      inputs: 'any any',
      returns: 'number',
      about: "A raster's value at a point, or its mean over a patch or an envelope. NaN where it has none.",
    },
    (context, raster: Value, where: Value) => sample(context, asRaster(raster), where),
  ),
  'raster-world-envelope': reporter(
    {
      inputs: 'any number number',
      returns: 'list',
      about: 'The world envelope that gives each patch one cell, with this cell at the top left.',
    },
    (context, value: Value, x: number, y: number) => {
      const { envelope, cellWidth, cellHeight } = asRaster(value)
      const world = worldBounds(context)
      const minX = envelope.minX + Math.trunc(x) * cellWidth
      const maxY = envelope.maxY - Math.trunc(y) * cellHeight
      return envelopeList({
        minX,
        maxX: minX + widthOf(world) * cellWidth,
        minY: maxY - heightOf(world) * cellHeight,
        maxY,
      })
    },
  ),
  'create-raster': reporter(
    {
      inputs: 'number number list',
      returns: 'any',
      about: 'A raster of zeros with so many columns and rows, over an envelope.',
    },
    (_, width: number, height: number, envelope: List) =>
      new RasterDataset(new Raster(...layout(width, height, envelope))),
  ),
  resample: reporter(
    {
      inputs: 'any list number number',
      returns: 'any',
      about: 'A new raster over an envelope, with so many columns and rows, sampled from this one.',
    },
    (context, raster: Value, envelope: List, width: number, height: number) =>
      new RasterDataset(asRaster(raster).resampled(...layout(width, height, envelope), pollOf(context))),
  ),
  convolve: reporter(
    {
      inputs: 'any number number list number number',
      returns: 'any',
      about:
        'A new raster of weighted sums, given the rows, columns and weights of a kernel, and its key column and row.',
    },
    (context, raster: Value, height: number, width: number, weights: List, keyX: number, keyY: number) => {
      const [rows, columns, keyColumn, keyRow] = [height, width, keyX, keyY].map(Math.trunc)
      if (!(keyColumn >= 0 && keyColumn < columns && keyRow >= 0 && keyRow < rows))
        fail('The key must be within the kernel.')
      if (!isNumberList(weights, rows * columns)) return refuse(weights, `a kernel of ${rows * columns} numbers`)
      return new RasterDataset(
        convolve(asRaster(raster), { rows, columns, weights, keyColumn, keyRow }, pollOf(context)),
      )
    },
  ),
  'apply-raster': command(
    { inputs: 'any variable', about: 'Sets a variable of each patch from a raster; to NaN where it has no data.' },
    (context, raster: Value, variable: VariableReference) => {
      const name = patchVariable(variable)
      const world = worldBounds(context)
      const { cells } = asRaster(raster).resampled(
        widthOf(world),
        heightOf(world),
        worldEnvelope(context),
        pollOf(context),
      )
      context.world.patches.members().forEach((patch, index) => {
        context.world.set(patch, name, cells[index])
        context.poll(10)
      })
    },
  ),
}
