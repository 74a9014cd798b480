import type { Literal } from '@bale/model'

/** The pointer over the view, in world coordinates. */
export interface ViewPointer {
  phase: 'down' | 'up' | 'move'
  x: number
  y: number
  down: boolean
  inside: boolean
}

export type ControlAction =
  | { type: 'press' | 'release' }
  /** `final` is false while a slider is still being dragged. */
  | { type: 'set'; value: Literal; final: boolean }
  | ({ type: 'pointer' } & ViewPointer)

/** What a user did, and the index of the widget they did it to. */
export type WidgetAction = ControlAction & { widget: number }

export type WidgetActionEvent = CustomEvent<WidgetAction>

declare global {
  interface HTMLElementEventMap {
    'widget-action': WidgetActionEvent
  }
}
