import { formatValue, type Value, type Workspace } from '@bale/engine'
import type { Widget } from '@bale/model'
import type { LogEvent, Logger } from '@bale/protocol'
import type { ParentLink } from './parent-link.ts'

const MAX_VALUE_LENGTH = 10_000
/** One command can make a million turtles, so lines do not wait for the next poll past this many. */
const MAX_WAITING_LINES = 5000

export type LogDetails = Omit<LogEvent, 'timestamp' | 'logger'>

/** NetLogo's eight loggers. All are off until the teacher chooses some, and then cost nothing. */
export class ModelLog {
  private loggers: readonly Logger[] = []
  private lines: string[] = []
  private watched: Workspace | null = null
  private readonly globals = new Map<string, { value: Value; logged: LogEvent['value'] }>()

  constructor(private readonly link: ParentLink) {}

  choose(loggers: readonly Logger[], workspace: Workspace): void {
    this.loggers = loggers
    if (!loggers.includes('globals')) this.globals.clear()
    this.watch(workspace)
  }

  add(logger: Logger, details: LogDetails): void {
    if (!this.loggers.includes(logger)) return
    this.lines.push(JSON.stringify({ timestamp: Date.now(), logger, ...details }))
    if (this.lines.length < MAX_WAITING_LINES) return
    this.post()
    this.link.flush()
  }

  /** Setters keep no record, so globals are compared at each view update and at the end of each pass. */
  compare(workspace: Workspace): void {
    if (workspace !== this.watched) this.watch(workspace)
    if (!this.loggers.includes('globals')) return
    for (const { name } of workspace.runtime.program.variables.observer) {
      const value = workspace.getGlobal(name)
      const last = this.globals.get(name)
      if (last?.value === value) continue
      const logged = loggedValue(value)
      this.globals.set(name, { value, logged })
      if (last?.logged !== logged) this.add('globals', { type: 'globals', name: name.toUpperCase(), value: logged })
    }
  }

  post(): void {
    if (this.lines.length > 0) this.link.post({ type: 'log', lines: this.lines.splice(0) })
  }

  private watch(workspace: Workspace): void {
    if (this.watched && this.watched !== workspace) this.logEdit(this.watched, workspace)
    this.watched = workspace
    const { turtles, links } = workspace.world
    for (const [logger, type, all] of [
      ['turtles', 'turtle', turtles],
      ['links', 'link', links],
    ] as const) {
      const note = (agent: { name: string; breed: { name: string } }, action: string): void =>
        this.add(logger, { type, name: agent.name, action, breed: agent.breed.name.toUpperCase() })
      all.watcher = this.loggers.includes(logger) ? note : null
    }
  }

  private logEdit({ model: before }: Workspace, { model: after }: Workspace): void {
    if (before.code !== after.code) {
      this.add('code', { type: 'code tab', action: 'compiled', code: after.code, errorMessage: 'success' })
    }
    for (const widget of lacking(before.widgets, after.widgets)) this.logWidget(widget, 'removed')
    for (const widget of lacking(after.widgets, before.widgets)) this.logWidget(widget, 'added')
    const oldCode = new Set(before.widgets.flatMap(codeOf))
    for (const widget of after.widgets) {
      for (const code of codeOf(widget).filter((text) => !oldCode.has(text))) {
        this.add('code', { type: widget.type, action: 'compiled', name: labelOf(widget), code })
      }
    }
  }

  private logWidget(widget: Widget, action: string): void {
    this.add('widgets', { type: widget.type, name: labelOf(widget), action })
  }
}

export function loggedValue(value: Value): LogEvent['value'] {
  if (typeof value === 'number' || typeof value === 'boolean') return value
  return (typeof value === 'string' ? value : formatValue(value, 'readable')).slice(0, MAX_VALUE_LENGTH)
}

export function labelOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable
  if ('code' in widget) return widget.label ?? widget.code
  return 'name' in widget ? widget.name : ''
}

function codeOf(widget: Widget): string[] {
  if (widget.type === 'slider') return [widget.min, widget.max, widget.step]
  return widget.type === 'button' ? [widget.code] : []
}

/** Those of `widgets` that have no match of the same type and label among `others`. */
function lacking(widgets: readonly Widget[], others: readonly Widget[]): Widget[] {
  const keyOf = (widget: Widget): string => `${widget.type} ${labelOf(widget)}`
  const unmatched = others.map(keyOf)
  return widgets.filter((widget) => {
    const match = unmatched.indexOf(keyOf(widget))
    if (match >= 0) unmatched.splice(match, 1)
    return match < 0
  })
}
