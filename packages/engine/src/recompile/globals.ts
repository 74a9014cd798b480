import { isSame, type Widget } from '@bale/model'
import { hasVariable, savedValue } from '../constraints.ts'

/** A widget that is new, or whose value has been edited, starts from its own value and not from the running one. */
export function forgetEditedGlobals(
  globals: Map<string, unknown>,
  before: readonly Widget[],
  after: readonly Widget[],
): void {
  const valuesOf = (widgets: readonly Widget[]): Map<string, unknown> =>
    new Map(widgets.filter(hasVariable).map((widget) => [widget.variable.toLowerCase(), savedValue(widget)]))
  const oldValues = valuesOf(before)
  for (const [name, value] of valuesOf(after)) if (!isSame(oldValues.get(name), value)) globals.delete(name)
}
