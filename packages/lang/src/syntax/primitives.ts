import type { Syntax } from './syntax.ts'
import { agentsets } from './topics/agentsets.ts'
import { colors } from './topics/colors.ts'
import { control } from './topics/control.ts'
import { hubnet } from './topics/hubnet.ts'
import { internal } from './topics/internal.ts'
import { io } from './topics/io.ts'
import { links } from './topics/links.ts'
import { lists } from './topics/lists.ts'
import { logic } from './topics/logic.ts'
import { math } from './topics/math.ts'
import { patches } from './topics/patches.ts'
import { plots } from './topics/plots.ts'
import { retired } from './topics/retired.ts'
import { system } from './topics/system.ts'
import { turtles } from './topics/turtles.ts'
import { world } from './topics/world.ts'

/** Every primitive's syntax, by topic. The engine keys each one's behaviour by the same name. */
export const primitivesByTopic = {
  agentsets,
  colors,
  control,
  hubnet,
  internal,
  io,
  links,
  lists,
  logic,
  math,
  patches,
  plots,
  retired,
  system,
  turtles,
  world,
} satisfies Record<string, readonly Syntax[]>

/** Every primitive, by its lower-case name and by each alias. */
export const primitives: ReadonlyMap<string, Syntax> = new Map(
  Object.values(primitivesByTopic)
    .flat()
    .flatMap((syntax) => [syntax.name, ...syntax.aliases].map((name) => [name, syntax] as const)),
)
