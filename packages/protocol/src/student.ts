/** The student page's socket: `io(STUDENT_NAMESPACE, { auth: StudentAuth })`. */
import type { Widget } from '@bale/model'
import type { RoomNotices } from './control-center.ts'
import type { Farewell, Frame, PlotUpdate, Receipt, Shapes, TextChange, WidgetValues } from './scene.ts'
import type { StudentAction } from './schemas.ts'

export const STUDENT_NAMESPACE = '/student'

export const MAX_NAME_LENGTH = 40
export const MAX_STUDENT_TEXT_LENGTH = 10_000

export type ViewAgentKind = 'turtle' | 'patch' | 'link'

export type OverridableVariable =
  | 'color'
  | 'label'
  | 'label-color'
  | 'hidden?'
  | 'heading'
  | 'shape'
  | 'size'
  | 'line-thickness'
  | 'pcolor'
  | 'plabel'
  | 'plabel-color'

/** Labels and shapes are strings, `hidden?` a boolean, colours a number or an RGB(A) list, the rest numbers. */
export type OverrideValue = number | string | boolean | readonly number[]

/** How this student alone sees some agents. The server removes the overrides of agents that die. */
export interface OverrideChange {
  kind: ViewAgentKind
  variable: OverridableVariable
  /** Who numbers, patch indices (row by row from the top left), or link ids as in view frames. */
  ids: number[]
  /** One for each id; null removes the override. */
  values: (OverrideValue | null)[]
}

export interface StudentPerspective {
  /** `follow` centres on the agent and zooms; `watch` leaves the view in place and puts a spotlight on it. */
  mode: 'follow' | 'watch'
  kind: ViewAgentKind
  id: number
  /** The view's longer side spans twice this, plus one, patches. */
  radius: number
}

/** What changed for this student alone. */
export interface StudentUpdate {
  /** Show these, and send nothing back: the server makes the echoes that models expect. */
  values?: WidgetValues
  overrides?: OverrideChange[]
  /** Null returns to the teacher's perspective. */
  perspective?: StudentPerspective | null
  /** This student's own copies of narrowcast plots. */
  plots?: PlotUpdate[]
  /** The text area under the interface, hidden until it first has text. */
  messages?: TextChange
  /** Texts to show in a dialog, in order. The model does not wait for them. */
  alerts?: string[]
  /** Wipe the drawing on this screen. */
  clearDrawing?: boolean
  notices?: RoomNotices
}

/** Comes first on every connection, and again after falling behind, a rename or a change of mirroring. */
export interface StudentSnapshot {
  code: string
  title: string
  name: string
  widgets: Widget[]
  shapes: Shapes
  /** When false the view is grey, gets no frames and takes no clicks. */
  mirrorView: boolean
  frame: Frame
  /** Applies to a fresh interface: widgets at their saved values, monitors blank. */
  own: StudentUpdate
  /** The `sequence` of the last action taken from this seat, or 0. Send again any later ones, and count on from it. */
  sequence: number
  notices: RoomNotices
  /**
   * Changes when the room comes back after a restart of the server. `sequence` may then have gone back, and the later
   * actions should be sent again even if they were acknowledged.
   */
  epoch: number
}

export interface EventsToStudent {
  snapshot(snapshot: StudentSnapshot): void
  /** The same for the whole class. */
  frame(frame: Frame): void
  update(update: StudentUpdate): void
  farewell(farewell: Farewell): void
}

export interface EventsFromStudent {
  action(action: StudentAction, acknowledge?: (receipt: Receipt) => void): void
  /** Frees the seat at once. A connection that merely drops keeps it for two minutes. */
  leave(): void
}
