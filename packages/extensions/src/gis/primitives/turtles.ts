import {
  agentSetOf,
  command,
  fail,
  TURTLE,
  type AgentSet,
  type CommandBlock,
  type ExtensionPrimitives,
  type List,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import { askEvenIfEmpty, requireBreed, turtleCount } from '../../common/agents.ts'
import type { GisContext, GisState } from '../state.ts'
import { TurtleMaker } from '../turtle-maker.ts'
import { asDataset, asFeature } from '../values.ts'
import { randomPointIn } from './features.ts'

type Turtles = AgentSet<Turtle>

/** As in NetLogo, the block runs on the whole breed. */
function fromPoints(context: GisContext, source: Value, breed: Turtles, pairs: List, block?: CommandBlock): void {
  const dataset = asDataset(source)
  if (dataset.shapeType !== 'POINT')
    fail(`Expected a dataset of points, but it holds ${dataset.shapeType.toLowerCase()}s.`)
  const maker = new TurtleMaker(context, requireBreed(breed), dataset, pairs)
  for (const feature of dataset.features) for (const [x, y] of feature.shape.paths) maker.makeAt([x, y], feature)
  askEvenIfEmpty(context, breed, block)
}

function insidePolygon(
  context: GisContext,
  source: Value,
  breed: Turtles,
  count: number,
  pairs: List,
  block?: CommandBlock,
): void {
  const feature = asFeature(source)
  const maker = new TurtleMaker(context, requireBreed(breed), feature.dataset, pairs)
  for (let left = turtleCount(count); left > 0; left--) maker.makeAt(randomPointIn(context, feature), feature)
  askEvenIfEmpty(context, agentSetOf(TURTLE, maker.made), block)
}

const CREATES = { blockRunBy: 'T', effect: 'runs-code' } as const
const MANUALLY = 'with a list of which property fills which variable'

export const turtlePrimitives: ExtensionPrimitives<GisState> = {
  'create-turtles-from-points': command(
    {
      ...CREATES,
      inputs: 'any turtleset command-block?',
      about: 'Makes a turtle at each point. Properties fill the variables of the same names.',
    },
    (context, source: Value, breed: Turtles, block?: CommandBlock) => fromPoints(context, source, breed, [], block),
  ),
  'create-turtles-from-points-manual': command(
    { ...CREATES, inputs: 'any turtleset list command-block?', about: `Makes a turtle at each point, ${MANUALLY}.` },
    fromPoints,
  ),
  'create-turtles-inside-polygon': command(
    {
      ...CREATES,
      inputs: 'any turtleset number command-block?',
      about: 'Makes so many turtles at random in a polygon. Properties fill the variables of the same names.',
    },
    (context, source: Value, breed: Turtles, count: number, block?: CommandBlock) =>
      insidePolygon(context, source, breed, count, [], block),
  ),
  'create-turtles-inside-polygon-manual': command(
    {
      ...CREATES,
      inputs: 'any turtleset number list command-block?',
      about: `Makes so many turtles at random in a polygon, ${MANUALLY}.`,
    },
    insidePolygon,
  ),
}
