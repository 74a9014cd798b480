import { sizeVariablesOf } from '@bale/behaviorspace/run'
import { Halt, RuntimeError, type Workspace } from '@bale/engine'
import type { Literal } from '@bale/model'
import type { ModelVariable } from '@bale/protocol/experiments'

/** All that an experiment can vary, with the values of a world that has just been opened. */
export function modelVariables(workspace: Workspace): ModelVariable[] {
  const widgets = workspace.model.widgets.flatMap((widget, index): ModelVariable | [] => {
    if (!('variable' in widget) || widget.variable === '') return []
    const { variable: name, type: kind } = widget
    const value = workspace.getGlobal(name) as Literal
    if (widget.type === 'chooser') return { name, kind, value, choices: widget.choices }
    return { name, kind, value, range: kind === 'slider' ? rangeOf(workspace, index) : undefined }
  })
  const globals = workspace.runtime.program.variables.observer.slice(widgets.length)
  return [
    ...widgets,
    ...globals.map(({ name }): ModelVariable => ({ name, kind: 'global', value: 0 })),
    { name: 'random-seed', kind: 'special', value: 0 },
    ...sizeVariablesOf(workspace).map((name): ModelVariable => ({
      name,
      kind: 'special',
      value: Number(workspace.report(name)),
    })),
  ]
}

/** A bound may be code that works only after setup. */
function rangeOf(workspace: Workspace, index: number): ModelVariable['range'] {
  try {
    return workspace.sliderBounds(index)
  } catch (error) {
    if (error instanceof RuntimeError || error instanceof Halt) return undefined
    throw error
  }
}
