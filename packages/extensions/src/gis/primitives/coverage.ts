import {
  command,
  fail,
  reporter,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Value,
  type VariableReference,
} from '@bale/engine/extension'
import { pollOf } from '../../common/poll.ts'
import type { PropertyValue } from '../formats/vector-data.ts'
import { measureCoverage } from '../geometry/coverage.ts'
import { heightOf, overlaps, widthOf } from '../geometry/envelope.ts'
import { mapShape } from '../geometry/shape.ts'
import { patchVariable } from '../patch-variable.ts'
import { transformationOf, worldBounds, worldEnvelope, type GisContext, type GisState } from '../state.ts'
import { asDataset, type VectorDataset } from '../values.ts'

/** The value of a feature, and the share of a patch that it covers. */
type Cover = [value: PropertyValue, share: number]
type Threshold = 'minimumCoverage' | 'maximumCoverage'

/** For each patch, in the order of `patches`; its features in the order of the dataset. */
function coversOfPatches(context: GisContext, dataset: VectorDataset, place: number): (Cover[] | undefined)[] {
  const { toWorld } = transformationOf(context)
  const bounds = worldBounds(context)
  const visible = worldEnvelope(context)
  const grid = { minX: 0, maxX: widthOf(bounds), minY: 0, maxY: heightOf(bounds) }
  const covers = Array.from<Cover[] | undefined>({ length: grid.maxX * grid.maxY })
  for (const { shape, values } of dataset.features) {
    if (values[place] === null || !overlaps(shape.envelope, visible)) continue
    const onGrid = mapShape(shape, (gisX, gisY) => {
      const [x, y] = toWorld(gisX, gisY)
      return [x - bounds.minX, bounds.maxY - y]
    })
    measureCoverage(onGrid, grid, pollOf(context), (column, row, share) => {
      const ofPatch = (covers[row * grid.maxX + column] ??= [])
      ofPatch.push([values[place], share])
    })
  }
  return covers
}

function valueOfPatch(covers: Cover[], { minimumCoverage, maximumCoverage }: GisState): Value {
  const dominant = covers.find(([, share]) => share > maximumCoverage)
  if (dominant) return dominant[0]
  const total = covers.reduce((sum, [, share]) => sum + share, 0)
  if (total === 0 || total < minimumCoverage) return NaN
  if (covers.every(([value]) => typeof value === 'number')) {
    return covers.reduce((sum, [value, share]) => sum + (value as number) * share, 0) / total
  }
  const shares = new Map<PropertyValue, number>()
  for (const [value, share] of covers) shares.set(value, (shares.get(value) ?? 0) + share)
  return [...shares].reduce((largest, next) => (next[1] > largest[1] ? next : largest))[0]
}

function getter(threshold: Threshold, about: string): ExtensionPrimitive<GisState> {
  return reporter({ returns: 'number', effect: 'reads', about }, ({ state }) => state[threshold])
}

function setter(threshold: Threshold, about: string): ExtensionPrimitive<GisState> {
  return command({ inputs: 'number', about }, ({ state }, share: number) => {
    state[threshold] = share
  })
}

const MINIMUM = 'share of a patch that polygons must cover for it to get a value'
const MAXIMUM = 'share of a patch above which one polygon alone gives it its value'

export const coveragePrimitives: ExtensionPrimitives<GisState> = {
  'apply-coverage': command(
    {
      inputs: 'any string variable',
      about: 'Sets a variable of each patch from a property of the polygons that cover it.',
    },
    (context, source: Value, property: string, variable: VariableReference) => {
      const dataset = asDataset(source)
      if (dataset.shapeType !== 'POLYGON') fail('Only a dataset of polygons can cover patches.')
      const name = patchVariable(variable)
      const covers = coversOfPatches(context, dataset, dataset.placeOf(property))
      context.world.patches.members().forEach((patch, index) => {
        context.world.set(patch, name, valueOfPatch(covers[index] ?? [], context.state))
        context.poll(10)
      })
    },
  ),
  'coverage-minimum-threshold': getter('minimumCoverage', `The ${MINIMUM}.`),
  'coverage-maximum-threshold': getter('maximumCoverage', `The ${MAXIMUM}.`),
  'set-coverage-minimum-threshold': setter('minimumCoverage', `Sets the ${MINIMUM}.`),
  'set-coverage-maximum-threshold': setter('maximumCoverage', `Sets the ${MAXIMUM}.`),
}
