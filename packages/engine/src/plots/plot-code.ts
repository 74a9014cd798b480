import { RuntimeError } from '../errors.ts'
import { JobEnd } from '../jobs/job-end.ts'
import type { Runtime } from '../runtime.ts'
import { STOPPED, type Compiled, type Outcome } from '../values/anonymous.ts'
import type { Plot } from './plot.ts'

export type Phase = 'setup' | 'update'

/** Null where the widget has no code. */
export type PhaseCode = Record<Phase, Compiled<Outcome> | null>

interface CompiledPlot {
  plot: Plot
  own: PhaseCode
  /** One for each permanent pen. */
  pens: readonly PhaseCode[]
}

/** Runs the setup and update code of plots and pens. */
export class PlotCode {
  private readonly compiled: CompiledPlot[] = []

  constructor(private readonly runtime: Runtime) {}

  add(plot: Plot, own: PhaseCode, pens: readonly PhaseCode[]): void {
    if ([own, ...pens].some((code) => code.setup || code.update)) this.compiled.push({ plot, own, pens })
  }

  run(phase: Phase): void {
    if (this.compiled.length > 0) this.runAll(phase)
  }

  private runAll(phase: Phase): void {
    const { plots, world, plotRandom } = this.runtime
    const { currentPlot } = plots
    const outerRandom = world.random
    world.random = plotRandom
    try {
      for (const compiled of this.compiled) this.runPlot(compiled, phase)
    } finally {
      plots.currentPlot = currentPlot
      world.random = outerRandom
    }
  }

  private runPlot({ plot, own, pens }: CompiledPlot, phase: Phase): void {
    this.runtime.plots.currentPlot = plot
    if (this.runCode(own[phase], plot) === STOPPED) return
    const { currentPen } = plot
    for (let index = 0; index < pens.length; index++) {
      plot.currentPen = plot.pens[index]
      this.runCode(pens[index][phase], plot)
    }
    plot.currentPen = currentPen
  }

  private runCode(code: Compiled<Outcome> | null, plot: Plot): Outcome {
    if (!code) return undefined
    const { jobs, world } = this.runtime
    // Each run is a job of its own, so an `every` in it always fires.
    const outerClocks = jobs.clocks
    jobs.clocks = null
    try {
      return code(world.observer, world.observer)
    } catch (error) {
      if (error instanceof RuntimeError) plot.error = error.message
      else if (error !== JobEnd) throw error
      return STOPPED
    } finally {
      jobs.clocks = outerClocks
    }
  }
}
