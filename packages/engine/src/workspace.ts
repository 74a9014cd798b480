import { Kind, type AgentVariable, type CompileError, type Procedure, type Snippet } from '@bale/lang'
import type { AgentKindName, Model } from '@bale/model'
import { checkModel } from './check-model.ts'
import { raise, RuntimeError } from './errors.ts'
import { exportWorld } from './export/export-world.ts'
import type { Host } from './host.ts'
import type { HubNet } from './hubnet/hubnet.ts'
import { JobEnd } from './jobs/job-end.ts'
import { roundToPlaces } from './math/rounding.ts'
import type { Plots } from './plots/plots.ts'
import { allPrimitives } from './primitives/index.ts'
import { register, registerSpatial } from './primitives/registry.ts'
import type { RandomGenerator } from './random/generator.ts'
import { Runtime, type RuntimeOptions } from './runtime.ts'
import { spatialPrimitives } from './space/primitives.ts'
import { asTopLevel, compileJob, type Job } from './top-level.ts'
import type { Compiled } from './values/anonymous.ts'
import { formatValue } from './values/format.ts'
import type { Value } from './values/value.ts'
import { WidgetCode } from './widget-code.ts'
import { type Agent, fieldOf } from './world/agent.ts'
import type { World } from './world/world.ts'

register(allPrimitives)
registerSpatial(spatialPrimitives)

export interface WorkspaceOptions extends RuntimeOptions {
  /** Seeds every generator. The default differs from run to run. */
  seed?: number
  /** With this, a widget whose code does not compile is only out of order, as on the desktop, and the model opens. */
  onWidgetError?: (error: CompileError) => void
}

export interface SliderBounds {
  min: number
  max: number
  step: number
}

/** The `source` of a compile error in a command or a reporter that was passed to a workspace. */
export const COMMAND_SOURCE = '__evaluator'
const TOP_FRAME = 'procedure __EVALUATOR'

/**
 * One open model: the engine's whole interface. Every call is synchronous. A host may call in again from inside its own
 * `wait`, `ask` or `poll`.
 */
export class Workspace {
  readonly runtime: Runtime
  private readonly widgetCode: WidgetCode

  /**
   * Compiles the model, widgets included. `startup` is not run.
   * @throws CompileError, or RuntimeError if the world cannot be made.
   */
  constructor(
    readonly model: Model,
    host: Host,
    options: WorkspaceOptions = {},
  ) {
    const { program, extensions } = checkModel(model, host)
    this.runtime = new Runtime(model, program, host, options, extensions)
    this.runtime.compiler.compileProcedures()
    this.widgetCode = new WidgetCode(this.runtime, options.onWidgetError)
    const { world, plotRandom, auxiliaryRandom } = this.runtime
    const seed = options.seed ?? Math.floor(Math.random() * 2 ** 32)
    for (const random of [world.mainRandom, plotRandom, auxiliaryRandom]) random.seed(seed)
  }

  get world(): World {
    return this.runtime.world
  }

  get plots(): Plots {
    return this.runtime.plots
  }

  get hubnet(): HubNet {
    return this.runtime.hubnet
  }

  /** @throws CompileError, RuntimeError or Halt */
  command(code: string, agentKind: AgentKindName = 'observer'): void {
    this.startCommand(code, agentKind).runPass()
  }

  /** Compiles commands for all of a kind or `only` one, and leaves it to the caller to run them. @throws CompileError */
  startCommand(code: string, agentKind: AgentKindName, only?: Agent): Job {
    const procedure = this.check(code, 'command', agentKind)
    return compileJob(this.runtime, procedure, { agentKind, only, forever: false, frame: TOP_FRAME })()
  }

  /** @throws CompileError, RuntimeError or Halt */
  report(code: string, random: RandomGenerator = this.world.mainRandom): Value {
    const compiled = this.runtime.compiler.compile<Value>(this.check(code, 'reporter', 'observer'), {
      frame: TOP_FRAME,
    })
    return this.evaluate(compiled, random)
  }

  /** Runs the model's `startup` procedure, if it has one. */
  runStartup(): void {
    const startup = this.runtime.program.procedures.find((procedure) => procedure.name === 'startup')
    if (startup?.syntax.kind === 'command' && startup.parameters.length === 0) this.command('startup')
  }

  /** Starts a job for one press. The caller runs its passes, and may drop it between two. */
  startButton(widgetIndex: number): Job {
    this.widgetCode.requireWorking(widgetIndex)
    return widgetAt(this.widgetCode.buttons, widgetIndex, 'button')()()
  }

  /** What a monitor shows now: N/A after a runtime error. */
  monitorText(widgetIndex: number): string {
    const monitor = this.model.widgets[widgetIndex]
    const code = this.widgetCode.monitors.get(widgetIndex)
    try {
      this.widgetCode.requireWorking(widgetIndex)
      if (monitor.type !== 'monitor' || !code) return ''
      const value = this.evaluate(code(), this.runtime.auxiliaryRandom)
      return formatValue(typeof value === 'number' ? roundToPlaces(value, monitor.precision) : value)
    } catch (error) {
      if (error instanceof RuntimeError) return 'N/A'
      throw error
    }
  }

  /** @throws RuntimeError if a bound's reporter fails or gives no number. */
  sliderBounds(widgetIndex: number): SliderBounds {
    this.widgetCode.requireWorking(widgetIndex)
    const code = widgetAt(this.widgetCode.sliders, widgetIndex, 'slider')
    const bound = (name: keyof SliderBounds): number => {
      const value = this.evaluate(code[name](), this.runtime.auxiliaryRandom)
      return typeof value === 'number'
        ? value
        : raise(`The slider's ${name} must be a number, not ${formatValue(value, 'readable')}.`)
    }
    return { min: bound('min'), max: bound('max'), step: bound('step') }
  }

  getGlobal(name: string): Value {
    const global = this.global(name)
    this.runtime.compiler.growers.get(global)?.release()
    return this.world.observer[fieldOf(global)]
  }

  /** @throws RuntimeError if there is no such global, or its widget does not allow the value. */
  setGlobal(name: string, value: Value): void {
    const global = this.global(name)
    this.runtime.constraints.get(global)?.check(value)
    this.world.observer[fieldOf(global)] = value
  }

  /** The text that `export-world` would write. */
  exportWorld(): string {
    return exportWorld(this.runtime)
  }

  /** Writes out and closes the files that the model has left open, and ends what its extensions have started. */
  close(): void {
    this.runtime.files.closeAll()
    this.runtime.extensions.close()
  }

  private global(name: string): AgentVariable {
    const meaning = this.runtime.program.names.get(name.toLowerCase())
    if (meaning?.type === 'variable' && meaning.variable.owner === 'observer') return meaning.variable
    return raise(`There is no global variable called ${name.toUpperCase()}.`)
  }

  private check(text: string, kind: Snippet['kind'], agentKind: AgentKindName): Procedure {
    return this.runtime.compiler.check({ text, kind, source: COMMAND_SOURCE, runBy: Kind[agentKind] })
  }

  private evaluate(code: Compiled<Value>, random: RandomGenerator): Value {
    try {
      return asTopLevel(this.runtime, random, () => code(this.world.observer, null))
    } catch (thrown) {
      if (thrown === JobEnd) raise('the reporter failed to report a result')
      throw thrown
    }
  }
}

function widgetAt<Code>(codes: ReadonlyMap<number, Code>, index: number, type: string): Code {
  const code = codes.get(index)
  if (!code) throw new Error(`Widget ${index} is no ${type}.`)
  return code
}
