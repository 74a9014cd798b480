import { CompileError, Kind, type Procedure, type Snippet } from '@bale/lang'
import type { AgentKindName, ButtonWidget, PlotWidget, Widget } from '@bale/model'
import { raise } from './errors.ts'
import type { PhaseCode } from './plots/plot-code.ts'
import type { Runtime } from './runtime.ts'
import { compileJob, type Job } from './top-level.ts'
import type { Compiled, Outcome } from './values/anonymous.ts'
import type { Value } from './values/value.ts'

/**
 * The `source` of a compile error in a widget: its index among the model's widgets, and the property that holds the
 * code, as in `widget:3:code` or `widget:5:pens.0.updateCode`.
 */
export function widgetSource(index: number, property: string): string {
  return `widget:${index}:${property}`
}

/** Null for the source of the Code tab, an included file or a command. */
export function parseWidgetSource(source: string): { index: number; property: string } | null {
  const found = /^widget:(\d+):(.+)$/.exec(source)
  return found && { index: Number(found[1]), property: found[2] }
}

type Lazy<Result> = () => Result

/** The code in a model's widgets. All of it is checked at once, and compiled when it is first run. */
export class WidgetCode {
  readonly buttons = new Map<number, Lazy<() => Job>>()
  readonly monitors = new Map<number, Lazy<Compiled<Value>>>()
  readonly sliders = new Map<number, Record<'min' | 'max' | 'step', Lazy<Compiled<Value>>>>()

  /** The widgets whose code does not compile, by index. */
  private readonly faults = new Map<number, CompileError>()

  /** @throws CompileError, unless `onError` takes it. */
  constructor(
    private readonly runtime: Runtime,
    onError?: (error: CompileError) => void,
  ) {
    runtime.model.widgets.forEach((widget, index) => {
      try {
        this.add(widget, index)
      } catch (error) {
        if (!(error instanceof CompileError && onError)) throw error
        this.faults.set(index, error)
        onError(error)
      }
    })
  }

  /** @throws RuntimeError if the widget's code did not compile. */
  requireWorking(index: number): void {
    const fault = this.faults.get(index)
    if (fault) raise(`This widget's code does not compile: ${fault.message}`)
  }

  private add(widget: Widget, index: number): void {
    if (widget.type === 'button') this.addButton(widget, index)
    if (widget.type === 'plot') this.addPlot(widget, index)
    if (widget.type === 'monitor' && widget.code.trim())
      this.monitors.set(index, this.reporter(widget.code, index, 'code'))
    if (widget.type === 'slider') {
      const [min, max, step] = (['min', 'max', 'step'] as const).map((bound) =>
        this.reporter(widget[bound], index, bound),
      )
      this.sliders.set(index, { min, max, step })
    }
  }

  private addButton({ code, label, agentKind, forever }: ButtonWidget, index: number): void {
    const procedure = this.check(code, 'command', widgetSource(index, 'code'), agentKind)
    const frame = `Button '${label ?? code.trim().replace(/\s+/g, ' ')}'`
    this.buttons.set(
      index,
      once(() => compileJob(this.runtime, procedure, { agentKind, forever, frame })),
    )
  }

  private addPlot(widget: PlotWidget, index: number): void {
    const { plots, plotCode, compiler } = this.runtime
    const compile = (code: string, property: string): Compiled<Outcome> | null => {
      const procedure = this.check(code, 'command', widgetSource(index, property))
      return procedure.statements.length > 0 ? compiler.compile(procedure, { frame: `plot '${widget.name}'` }) : null
    }
    const phases = (owner: Pick<PlotWidget, 'setupCode' | 'updateCode'>, prefix: string): PhaseCode => ({
      setup: compile(owner.setupCode, `${prefix}setupCode`),
      update: compile(owner.updateCode, `${prefix}updateCode`),
    })
    const plot = plots.all.find((each) => each.widget === widget)!
    plotCode.add(
      plot,
      phases(widget, ''),
      widget.pens.map((pen, penIndex) => phases(pen, `pens.${penIndex}.`)),
    )
  }

  private reporter(code: string, index: number, property: string): Lazy<Compiled<Value>> {
    const procedure = this.check(code, 'reporter', widgetSource(index, property))
    return once(() => this.runtime.compiler.compile(procedure, { frame: null }))
  }

  private check(text: string, kind: Snippet['kind'], source: string, agentKind: AgentKindName = 'observer'): Procedure {
    return this.runtime.compiler.check({ text, kind, source, runBy: Kind[agentKind] })
  }
}

function once<Result>(make: () => Result): Lazy<Result> {
  let made: Result | undefined
  return () => (made ??= make())
}
