import { hubnetPrimitives } from '../hubnet/primitives.ts'
import { ioPrimitives } from '../io/primitives.ts'
import { agentsetPrimitives } from './agentsets.ts'
import { askPrimitives } from './ask.ts'
import { colorPrimitives } from './colors.ts'
import { controlPrimitives } from './control.ts'
import { geometryPrimitives } from './geometry.ts'
import { interactionPrimitives } from './interaction.ts'
import { iterationPrimitives } from './iteration.ts'
import { linkPrimitives } from './links.ts'
import { listPrimitives } from './lists.ts'
import { logicPrimitives } from './logic.ts'
import { mathPrimitives } from './math.ts'
import { movementPrimitives } from './movement.ts'
import { patchPrimitives } from './patches.ts'
import { plotPrimitives } from './plots.ts'
import { randomPrimitives } from './random.ts'
import { runningPrimitives } from './running.ts'
import { selectionPrimitives } from './selection.ts'
import { setBuilderPrimitives } from './set-builders.ts'
import { sortingPrimitives } from './sorting.ts'
import { statisticsPrimitives } from './statistics.ts'
import { systemPrimitives } from './system.ts'
import { turtlePrimitives } from './turtles.ts'
import { worldPrimitives } from './world.ts'
import type { Primitives } from './primitive.ts'

export const allPrimitives: readonly Primitives[] = [
  agentsetPrimitives,
  askPrimitives,
  colorPrimitives,
  controlPrimitives,
  geometryPrimitives,
  interactionPrimitives,
  iterationPrimitives,
  linkPrimitives,
  listPrimitives,
  logicPrimitives,
  mathPrimitives,
  movementPrimitives,
  patchPrimitives,
  plotPrimitives,
  randomPrimitives,
  runningPrimitives,
  selectionPrimitives,
  setBuilderPrimitives,
  sortingPrimitives,
  statisticsPrimitives,
  systemPrimitives,
  turtlePrimitives,
  worldPrimitives,
  hubnetPrimitives,
  ioPrimitives,
]
