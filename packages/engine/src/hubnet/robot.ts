import { type Literal, nextRobotMove, type Widget } from '@bale/model'

/** The message for a robot's next use of a control. Null if the interface has none. */
export function randomAction(widgets: readonly Widget[]): { tag: string; value: Literal } | null {
  const action = nextRobotMove(widgets).actions.at(0)
  const widget = action && widgets[action.widget]
  if (widget?.type === 'button') return { tag: widget.label ?? widget.code, value: false }
  return action?.type === 'set' && widget && 'variable' in widget ? { tag: widget.variable, value: action.value } : null
}
