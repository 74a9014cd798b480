import type { Topic } from '../writing.ts'
import { agentsets } from './agentsets.ts'
import { colors } from './colors.ts'
import { constants } from './constants.ts'
import { control } from './control.ts'
import { files } from './files.ts'
import { hubnet } from './hubnet.ts'
import { interaction } from './interaction.ts'
import { keywords } from './keywords.ts'
import { links } from './links.ts'
import { lists } from './lists.ts'
import { logic } from './logic.ts'
import { math } from './math.ts'
import { patches } from './patches.ts'
import { plots } from './plots.ts'
import { reserved } from './reserved.ts'
import { space } from './space.ts'
import { system } from './system.ts'
import { turtles } from './turtles.ts'
import { unofficial } from './unofficial.ts'
import { variables } from './variables.ts'
import { world } from './world.ts'

/** In the order in which the dictionary shows them. */
export const topics: readonly Topic[] = [
  turtles,
  patches,
  links,
  agentsets,
  world,
  control,
  lists,
  math,
  logic,
  colors,
  plots,
  interaction,
  files,
  hubnet,
  system,
  space,
  keywords,
  variables,
  constants,
  unofficial,
  reserved,
]
