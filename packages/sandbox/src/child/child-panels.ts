import type { Workspace } from '@bale/engine'
import type { ChildUpdate, TeacherAction } from '@bale/protocol'
import { ChildPanel } from './child-panel.ts'
import type { ConsoleFeed } from './console-feed.ts'
import type { ModelLog } from './model-log.ts'

/** More would be of no use to a teacher, and would slow the model. Later ones run unseen. */
const MOST_SHOWN = 12

/** The child models that are on show in the console. */
export class ChildPanels {
  private readonly panels = new Map<Workspace, ChildPanel>()
  private closedIds: number[] = []
  private nextId = 0

  constructor(
    private readonly console: ConsoleFeed,
    private readonly log: ModelLog,
  ) {}

  get haveJobs(): boolean {
    return this.panels.size > 0 && this.all.some(({ jobs }) => !jobs.isEmpty)
  }

  get isEvaluating(): boolean {
    return this.panels.size > 0 && this.all.some(({ readouts }) => readouts.isEvaluating)
  }

  /** True when a monitor that is running should be halted. */
  get isOverdue(): boolean {
    return this.panels.size > 0 && this.all.some(({ readouts }) => readouts.isOverdue)
  }

  /** A null title hides it. */
  show(child: Workspace, title: string | null): void {
    const shown = this.panels.get(child)
    if (shown && title !== null) shown.title = title
    else if (shown) {
      this.panels.delete(child)
      this.closedIds.push(shown.id)
    } else if (title !== null && this.panels.size < MOST_SHOWN) {
      const { console, log } = this
      const panel = new ChildPanel(this.nextId++, title, child, {
        commandCenter: console.commandCenter,
        log,
        failed: ({ message, stack }) => console.addError({ message: `${title}: ${message}`, stack }),
        ended() {},
      })
      this.panels.set(child, panel)
    }
  }

  obey({ id, action }: Extract<TeacherAction, { type: 'child' }>): void {
    for (const [child, panel] of this.panels) {
      if (panel.id !== id) continue
      if (action.type === 'hide') this.show(child, null)
      else if (action.type === 'set') panel.set(action.widget, action.value)
      else panel.jobs[action.type](action.widget)
    }
  }

  /** One pass of each child's next button. @throws Halt */
  runPasses(): void {
    for (const { jobs } of this.all) jobs.runNext()
  }

  halt(): void {
    for (const { jobs } of this.all) jobs.clear()
  }

  /** Runs the children's code, so it may throw `Halt`. */
  refreshReadouts(): void {
    if (!this.isEvaluating) for (const { readouts } of this.all) readouts.refresh()
  }

  takeChanges(): ChildUpdate[] {
    const closings = this.closedIds.splice(0).map((id): ChildUpdate => ({ id, closed: true }))
    return [...closings, ...this.all.flatMap((panel) => panel.takeChange() ?? [])]
  }

  whole(): ChildUpdate[] {
    return this.all.map((panel) => panel.whole())
  }

  private get all(): ChildPanel[] {
    return [...this.panels.values()]
  }
}
