/** The panels of the models that a room's model has opened with the `ls` extension. Only consoles see them. */
import type { Widget } from '@bale/model'
import type { Frame, Shapes } from './scene.ts'
import type { ConsoleState } from './teacher.ts'

export type ChildState = Pick<ConsoleState, 'values' | 'sliderBounds' | 'pressed' | 'ticks'> & {
  title: string
  output: string
}

export interface ChildUpdate {
  id: number
  /** With this the panel starts anew. */
  opened?: { widgets: Widget[]; shapes: Shapes }
  closed?: true
  /** Whole, if any of it has changed. */
  state?: ChildState
  frame?: Frame
}
