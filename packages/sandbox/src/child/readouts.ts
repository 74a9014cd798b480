import { Halt, type Workspace } from '@bale/engine'
import type { Literal } from '@bale/model'
import type { ByWidget, SliderBounds, WidgetValues } from '@bale/protocol'
import { now } from './clock.ts'

/** NetLogo's own rate while code runs. At rest only a monitor of the clock or the mouse can change. */
const ACTIVE_INTERVAL_MS = 200
const IDLE_INTERVAL_MS = 1000
/** Slow monitors are refreshed less often, so that they take at most this share of the time. */
const ACTIVE_SHARE = 0.05
const IDLE_SHARE = 0.005
/** A reporter that runs this long is taken to be endless, and is not run again. */
const GIVE_UP_MS = 5000
const MAX_MONITOR_LENGTH = 5000

/** What the teacher's widgets show: the interface globals, the monitors and the sliders' bounds. */
export class Readouts {
  readonly values: WidgetValues = {}
  readonly sliderBounds: ByWidget<SliderBounds> = {}
  /** Whether code has run or a widget has been set since the last refresh. */
  stale = true
  private refreshedAt = -Infinity
  private cost = 0
  private reporterBegan: number | null = null
  private readonly endless = new Set<number>()

  constructor(private readonly workspace: Workspace) {}

  get dueAt(): number {
    const interval = this.stale
      ? Math.max(ACTIVE_INTERVAL_MS, this.cost / ACTIVE_SHARE)
      : Math.max(IDLE_INTERVAL_MS, this.cost / IDLE_SHARE)
    return this.isEvaluating ? Infinity : this.refreshedAt + interval
  }

  get isEvaluating(): boolean {
    return this.reporterBegan !== null
  }

  /** True when the reporter that is running should be halted. */
  get isOverdue(): boolean {
    return this.reporterBegan !== null && now() - this.reporterBegan > GIVE_UP_MS
  }

  readGlobals(): void {
    this.workspace.model.widgets.forEach((widget, index) => {
      // The widget's constraint lets its global hold only a literal.
      if ('variable' in widget && widget.variable)
        this.values[index] = this.workspace.getGlobal(widget.variable) as Literal
    })
  }

  /** Runs the model's code, so it may throw `Halt`. */
  refresh(): void {
    const began = now()
    this.refreshedAt = began
    this.stale = false
    this.workspace.model.widgets.forEach((widget, index) => {
      if (widget.type === 'monitor') {
        this.values[index] =
          this.evaluate(index, () => this.workspace.monitorText(index).slice(0, MAX_MONITOR_LENGTH)) ?? 'N/A'
      } else if (widget.type === 'slider') {
        // Bounds that fail, as many do before setup, stay as they were.
        const bounds = this.evaluate(index, () => this.workspace.sliderBounds(index))
        if (bounds) this.sliderBounds[index] = bounds
      }
    })
    this.cost = Math.min(now() - began, this.cost * 2 + 1)
  }

  private evaluate<Result>(widget: number, report: () => Result): Result | undefined {
    if (this.endless.has(widget)) return undefined
    this.reporterBegan = now()
    try {
      return report()
    } catch (error) {
      if (this.isOverdue) this.endless.add(widget)
      else if (error instanceof Halt) throw error
      return undefined
    } finally {
      this.reporterBegan = null
    }
  }
}
