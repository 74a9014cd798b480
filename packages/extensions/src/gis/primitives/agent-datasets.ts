import {
  formatValue,
  reporter,
  type Agent,
  type AgentSet,
  type ExtensionPrimitives,
  type Value,
  type VariableReference,
} from '@bale/engine/extension'
import { shapeOfAgent } from '../agent-shapes.ts'
import type { Property, PropertyValue } from '../formats/vector-data.ts'
import { heightOf, widthOf } from '../geometry/envelope.ts'
import type { ShapeType } from '../geometry/shape.ts'
import { patchVariable } from '../patch-variable.ts'
import { Raster } from '../raster/raster.ts'
import { transformationOf, worldBounds, worldEnvelope, type GisContext, type GisState } from '../state.ts'
import { RasterDataset, VectorDataset } from '../values.ts'

/** Its properties are the variables that all the agents have. */
function datasetOf(context: GisContext, type: ShapeType, agents: readonly Agent[]): VectorDataset {
  const { world } = context
  const transformation = transformationOf(context)
  const candidates = agents.length > 0 ? world.variablesOf(agents[0]) : []
  const names = candidates.filter((name) => agents.every((agent) => world.has(agent, name)))
  const columns = names.map((name) => {
    context.poll(10 * agents.length)
    return asColumn(agents.map((agent) => world.get(agent, name)))
  })
  return new VectorDataset({
    type,
    properties: names.map((name, place) => ({
      name: name.toUpperCase(),
      type: typeof columns[place][0] as Property['type'],
    })),
    features: agents.map((agent, index) => ({
      shape: shapeOfAgent(agent, transformation),
      values: columns.map((column) => column[index]),
    })),
  })
}

/** Unless they are all numbers or all booleans, they become text. */
function asColumn(values: Value[]): PropertyValue[] {
  const isPlain = ['number', 'boolean'].some((type) => values.every((value) => typeof value === type))
  return isPlain ? (values as PropertyValue[]) : values.map((value) => formatValue(value))
}

export const agentDatasetPrimitives: ExtensionPrimitives<GisState> = {
  'turtle-dataset': reporter(
    {
      inputs: 'turtleset',
      returns: 'any',
      about: 'A dataset with a point for each turtle, and its variables as properties.',
    },
    (context, turtles: AgentSet) => datasetOf(context, 'POINT', turtles.members()),
  ),
  'link-dataset': reporter(
    {
      inputs: 'linkset',
      returns: 'any',
      about: 'A dataset with a line for each link, and its variables as properties.',
    },
    (context, links: AgentSet) => datasetOf(context, 'LINE', links.members()),
  ),
  'patch-dataset': reporter(
    {
      inputs: 'variable',
      returns: 'any',
      about: 'A raster with a cell for each patch. What is not a number becomes NaN.',
    },
    (context, variable: VariableReference) => {
      const name = patchVariable(variable)
      const bounds = worldBounds(context)
      const raster = new Raster(widthOf(bounds), heightOf(bounds), worldEnvelope(context))
      context.world.patches.members().forEach((patch, index) => {
        const value = context.world.get(patch, name)
        raster.set(index, typeof value === 'number' ? value : NaN)
        context.poll(10)
      })
      return new RasterDataset(raster)
    },
  ),
}
