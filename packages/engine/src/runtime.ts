import { Type, type AgentVariable, type Program, type TypeSet } from '@bale/lang'
import { defaultLinkShapes, defaultTurtleShapes, viewOf, type Model } from '@bale/model'
import { compileAgentClasses } from './compile/agent-classes.ts'
import { Compiler } from './compile/compiler.ts'
import { constraintOf, hasVariable, savedValue, type Constraint } from './constraints.ts'
import type { Extension } from './extension/define.ts'
import { Extensions } from './extension/extensions.ts'
import type { Host } from './host.ts'
import { HubNet } from './hubnet/hubnet.ts'
import { OpenFiles } from './io/open-files.ts'
import { Fuel } from './jobs/fuel.ts'
import { Jobs } from './jobs/jobs.ts'
import { InferredTypes } from './optimize/types.ts'
import { Output } from './output.ts'
import { PlotCode } from './plots/plot-code.ts'
import { Plots } from './plots/plots.ts'
import { RandomGenerator } from './random/generator.ts'
import { typeOf } from './values/value.ts'
import { fieldOf } from './world/agent.ts'
import { World } from './world/world.ts'

export interface RuntimeOptions {
  /** False turns the optimizer off. The results are the same, only slower. */
  optimize?: boolean
  /** The model's file name, for the headings of exports. */
  fileName?: string
}

/** All the state of one open model. Primitives are handed this. */
export class Runtime {
  readonly world: World
  readonly plots: Plots
  readonly plotCode: PlotCode
  readonly output: Output
  readonly hubnet: HubNet
  readonly files: OpenFiles
  readonly jobs: Jobs
  readonly fuel: Fuel
  readonly extensions: Extensions
  readonly compiler: Compiler
  readonly fileName: string
  /** The interface globals, in file order, each with what its widget allows. */
  readonly constraints = new Map<AgentVariable, Constraint>()
  /** For plot code, so that it never disturbs the model's own draws. */
  readonly plotRandom = new RandomGenerator(0)
  /** For monitors and slider bounds. */
  readonly auxiliaryRandom = new RandomGenerator(0)
  /** False between `no-display` and `display`. */
  isDisplayOn = true
  /** When `reset-timer` last ran, on the host's clock. */
  timerStart: number
  /** Set while an experiment runs. */
  experiment = { name: '', runNumber: 0 }
  /** An experiment may keep `tick` from running plot code. */
  plotsOnTick = true
  /** Where `new-seed` draws from in a run that must be repeatable. */
  seedSource: RandomGenerator | null = null

  constructor(
    readonly model: Model,
    readonly program: Program,
    readonly host: Host,
    { optimize = true, fileName = '' }: RuntimeOptions,
    extensions: readonly Extension[] = [],
  ) {
    const widgets = model.widgets.filter(hasVariable)
    const globals = program.variables.observer
    const startingTypes = new Map(widgets.map((widget, index) => [globals[index], typeOf(savedValue(widget))]))
    this.fileName = fileName
    this.timerStart = host.now()
    this.world = new World({
      program,
      view: viewOf(model),
      classes: compileAgentClasses(program, host),
      graphics: host.graphics,
      turtleShapes: (model.turtleShapes.length > 0 ? model.turtleShapes : defaultTurtleShapes).map(({ name }) => name),
      linkShapes: (model.linkShapes.length > 0 ? model.linkShapes : defaultLinkShapes).map(({ name }) => name),
      isNumeric: optimize ? guessNumeric(program, startingTypes) : () => false,
    })
    widgets.forEach((widget, index) => {
      this.constraints.set(globals[index], constraintOf(widget))
      this.world.observer[fieldOf(globals[index])] = savedValue(widget)
    })
    this.plots = new Plots(model.widgets.filter((widget) => widget.type === 'plot'))
    this.plotCode = new PlotCode(this)
    this.output = new Output(
      host,
      model.widgets.some((widget) => widget.type === 'output'),
    )
    this.jobs = new Jobs(host)
    this.fuel = new Fuel(host)
    this.hubnet = new HubNet(this)
    this.files = new OpenFiles(this)
    this.extensions = new Extensions(this, extensions)
    this.compiler = new Compiler(this, program, optimize)
  }

  /** Runs `action` with every draw coming from `random`. */
  withRandom<Result>(random: RandomGenerator, action: () => Result): Result {
    const outer = this.world.random
    this.world.random = random
    try {
      return action()
    } finally {
      this.world.random = outer
    }
  }

  /** Interface globals keep their values. */
  clearGlobals(): void {
    for (const global of this.program.variables.observer) {
      if (!this.constraints.has(global)) this.world.observer[fieldOf(global)] = 0
    }
  }

  clearAll(): void {
    const { world } = this
    this.clearGlobals()
    world.ticks = -1
    world.clearTurtles()
    world.clearPatches()
    world.drawing.clear()
    world.resetPerspective()
    this.plots.clearAll()
    this.output.clear()
    this.extensions.clearAll()
  }
}

/** A patch variable is kept as unboxed numbers unless the model's code gives it something else. */
function guessNumeric(
  program: Program,
  startingTypes: ReadonlyMap<AgentVariable, TypeSet>,
): (variable: AgentVariable) => boolean {
  if (program.variables.patch.length === 0) return () => true
  const types = new InferredTypes(program.procedures, {
    inputsFromCalls: true,
    guessVariablesFrom: (variable) => startingTypes.get(variable) ?? Type.number,
  })
  return (variable) => {
    const type = types.ofVariable(variable)
    // `any` says nothing, as for an item of a list; and then a name that asks a question is the best sign.
    return type === Type.number || (type === Type.any && !variable.name.endsWith('?'))
  }
}
