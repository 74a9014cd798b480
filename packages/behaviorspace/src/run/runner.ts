import { formatValue, RuntimeError, type Value, type Workspace } from '@bale/engine'
import type { Experiment, Literal } from '@bale/model'
import { RunPlan } from '../plan/run-plan.ts'
import type { Measurement, MetricValue, RunEnd, RunError } from '../results.ts'
import { compileExperiment, type CommandField, type ConditionField, type ExperimentCode } from './experiment-code.ts'
import { applyValues } from './variables.ts'

export interface RunListener {
  measured(measurement: Measurement): void
  failed(error: RunError): void
}

export interface RunnerOptions {
  /** Whether `tick` runs the plots' code. */
  updatePlots: boolean
  /** Abandons a run with no time limit once go has failed this often in a row. NetLogo would go on for ever. */
  maxFailedSteps?: number
}

/** Carries out an experiment's runs in one workspace, clearing nothing between them. */
export class Runner {
  readonly plan: RunPlan
  /** How often go has been called in the run under way. */
  steps = 0
  private readonly code: ExperimentCode
  /** What an error that abandons the run is put down to. */
  private doing: RunError['where'] = 'variables'

  /** @throws ExperimentError or CompileError */
  constructor(
    readonly workspace: Workspace,
    readonly experiment: Experiment,
    private readonly options: RunnerOptions,
  ) {
    this.plan = new RunPlan(experiment)
    this.code = compileExperiment(workspace, experiment)
  }

  /** @throws Halt */
  runOnce(field: 'preExperiment' | 'postExperiment', listener: RunListener): void {
    this.begin(0)
    this.runCommands(field, listener)
  }

  /** @throws Halt */
  run(run: number, listener: RunListener): RunEnd {
    this.begin(run)
    try {
      this.doing = 'variables'
      applyValues(this.workspace, this.plan.variables, this.plan.valuesOf(run))
      this.runCommands('setup', listener)
      this.runSteps(listener)
    } catch (error) {
      this.report(error, this.doing, listener)
      return { steps: this.steps, abandoned: true }
    }
    this.runCommands('postRun', listener)
    return { steps: this.steps, abandoned: false }
  }

  private begin(runNumber: number): void {
    const { runtime } = this.workspace
    runtime.experiment = { name: this.experiment.name, runNumber }
    runtime.plotsOnTick = this.options.updatePlots
    this.steps = 0
  }

  /** @throws RuntimeError if the run cannot go on. */
  private runSteps(listener: RunListener): void {
    const { timeLimit, runMetricsEveryStep } = this.experiment
    let failedSteps = 0
    this.measureIfDue(listener)
    while ((timeLimit === 0 || this.steps < timeLimit) && !this.holds('exitCondition')) {
      const outcome = this.runCommands('go', listener)
      if (outcome === 'stopped') break
      this.steps++
      this.measureIfDue(listener)
      failedSteps = outcome === 'failed' ? failedSteps + 1 : 0
      if (timeLimit === 0 && failedSteps === this.options.maxFailedSteps) {
        this.doing = 'limit'
        throw new RuntimeError(`The go commands failed ${failedSteps} times in a row, so the run was given up.`)
      }
    }
    if (!runMetricsEveryStep && !this.code.conditions.has('runMetricsCondition')) this.measure(listener)
  }

  private runCommands(field: CommandField, listener: RunListener): 'done' | 'stopped' | 'failed' {
    try {
      return this.code.commands.get(field)!() ? 'done' : 'stopped'
    } catch (error) {
      this.report(error, field, listener)
      return 'failed'
    }
  }

  private holds(field: ConditionField): boolean {
    const condition = this.code.conditions.get(field)
    if (!condition) return false
    this.doing = field
    const value = condition()
    if (typeof value === 'boolean') return value
    const name = field === 'exitCondition' ? 'stop condition' : 'condition for measuring'
    throw new RuntimeError(`The ${name} must report true or false, but reported ${formatValue(value, 'readable')}.`)
  }

  private measureIfDue(listener: RunListener): void {
    if (this.experiment.runMetricsEveryStep || this.holds('runMetricsCondition')) this.measure(listener)
  }

  private measure(listener: RunListener): void {
    if (this.code.metrics.length === 0) return
    const values = this.code.metrics.map((metric, index): MetricValue => {
      try {
        return asLiteral(metric())
      } catch (error) {
        this.report(error, `metrics.${index}`, listener)
        return null
      }
    })
    listener.measured([this.steps, ...values])
  }

  private report(error: unknown, where: RunError['where'], listener: RunListener): void {
    if (!(error instanceof RuntimeError)) throw error
    listener.failed({ where, step: this.steps, message: error.message, stackTrace: error.stackTrace })
  }
}

/** A copy that later steps cannot change. */
function asLiteral(value: Value): Literal {
  if (Array.isArray(value)) return value.map(asLiteral)
  return typeof value === 'object' ? formatValue(value, 'export') : value
}
