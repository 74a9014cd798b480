import { raise } from '../errors.ts'
import type { Runtime } from '../runtime.ts'
import { finite, requireAlive } from '../values/checks.ts'
import type { Agent } from '../world/agent.ts'
import { clearLinks } from '../world/linking.ts'
import type { Perspective } from '../world/world.ts'
import {
  Effect,
  KILLS,
  READS,
  withRuntime,
  withSelf,
  type Options,
  type Primitive,
  type Primitives,
} from './primitive.ts'

const CLEARS: Options = { ...KILLS, isHeavy: true }

/** Plot code may do anything, but within a job of its own. */
export const RUNS_PLOT_CODE: Options = { effects: Effect.writes | Effect.kills | Effect.loops }

function startedTicks({ world }: Runtime): number {
  return world.ticks >= 0 ? world.ticks : raise('The tick counter has not been started yet. Use RESET-TICKS.')
}

function showTick({ host, isDisplayOn }: Runtime): void {
  if (isDisplayOn) host.updateView('tick')
}

function resetTicks(runtime: Runtime): void {
  runtime.world.ticks = 0
  runtime.plotCode.run('setup')
  runtime.plotCode.run('update')
  showTick(runtime)
}

function resize({ world }: Runtime, ...limits: number[]): void {
  const [minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor] = limits.map((limit) => Math.trunc(limit) + 0)
  const bounds = { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor }
  if (!world.hasBounds(bounds)) world.resize(bounds)
}

function ofAgent(perspective: Perspective): Primitive {
  return withRuntime(({ world }, agent: Agent) => world.setPerspective(perspective, requireAlive(agent)))
}

function ofSelf(perspective: Perspective): Primitive {
  return withSelf(({ world }, self: Agent) => world.setPerspective(perspective, self))
}

export const worldPrimitives: Primitives = {
  'clear-all': withRuntime((runtime) => runtime.clearAll(), CLEARS),
  'clear-drawing': withRuntime(({ world }) => world.drawing.clear()),
  'clear-globals': withRuntime((runtime) => runtime.clearGlobals()),
  'clear-links': withRuntime(({ world }) => clearLinks(world), CLEARS),
  'clear-patches': withRuntime(({ world }) => world.clearPatches(), CLEARS),
  'clear-turtles': withRuntime(({ world }) => world.clearTurtles(), CLEARS),
  '__clear-all-and-reset-ticks': withRuntime(
    (runtime) => {
      runtime.clearAll()
      resetTicks(runtime)
    },
    { ...RUNS_PLOT_CODE, isHeavy: true },
  ),

  ticks: withRuntime(startedTicks, READS),
  'clear-ticks': withRuntime(({ world }) => void (world.ticks = -1)),
  'reset-ticks': withRuntime(resetTicks, RUNS_PLOT_CODE),
  tick: withRuntime((runtime) => {
    runtime.world.ticks = startedTicks(runtime) + 1
    if (runtime.plotsOnTick) runtime.plotCode.run('update')
    showTick(runtime)
  }, RUNS_PLOT_CODE),
  'tick-advance': withRuntime((runtime, amount: number) => {
    const ticks = startedTicks(runtime)
    if (amount < 0) raise('Cannot advance the tick counter by a negative amount.')
    runtime.world.ticks = finite(ticks + amount)
    showTick(runtime)
  }),

  'min-pxcor': withRuntime(({ world }) => world.topology.minPxcor, READS),
  'max-pxcor': withRuntime(({ world }) => world.topology.maxPxcor, READS),
  'min-pycor': withRuntime(({ world }) => world.topology.minPycor, READS),
  'max-pycor': withRuntime(({ world }) => world.topology.maxPycor, READS),
  'world-width': withRuntime(({ world }) => world.topology.width, READS),
  'world-height': withRuntime(({ world }) => world.topology.height, READS),
  'patch-size': withRuntime(({ world }) => world.patchSize, READS),
  'set-patch-size': withRuntime(({ world }, size: number) => world.setPatchSize(size)),
  'resize-world': withRuntime(resize, CLEARS),
  '__change-topology': withRuntime(({ world }, wrapX: boolean, wrapY: boolean) => world.setWrapping({ wrapX, wrapY })),
  'set-topology': withRuntime(({ world }, wrapX: boolean, wrapY: boolean) => world.setWrapping({ wrapX, wrapY })),

  display: withRuntime((runtime) => {
    runtime.isDisplayOn = true
    runtime.host.updateView('display')
  }),
  'no-display': withRuntime((runtime) => void (runtime.isDisplayOn = false)),
  follow: ofAgent('follow'),
  ride: ofAgent('ride'),
  watch: ofAgent('watch'),
  'follow-me': ofSelf('follow'),
  'ride-me': ofSelf('ride'),
  'watch-me': ofSelf('watch'),
  'reset-perspective': withRuntime(({ world }) => world.resetPerspective()),
  subject: withRuntime(({ world }) => world.subject, READS),
}
