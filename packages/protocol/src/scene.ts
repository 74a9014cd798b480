/** What both the teacher and the students watch: the view, its drawing and the plots. */
import type { LinkShape, Literal, TurtleShape } from '@bale/model'

/** Sent as a `Uint8Array`; a browser receives an `ArrayBuffer`. `new Uint8Array(bytes)` takes either. */
export type Bytes = Uint8Array | ArrayBuffer

/** A number from 0 to 140, or red, green, blue and perhaps alpha, each from 0 to 255. */
export type MarkColor = number | readonly number[]

interface Ink {
  color: MarkColor
  erase: boolean
}

interface Segment {
  x1: number
  y1: number
  x2: number
  y2: number
}

/** A mark on the drawing, in world coordinates. Lines are already split at wrapping edges. */
export type Mark =
  | (Ink & Segment & { type: 'line'; width: number })
  | (Ink & {
      type: 'turtle-stamp'
      shape: string
      x: number
      y: number
      size: number
      heading: number
      lineThickness: number
    })
  | (Ink & Segment & { type: 'link-stamp'; shape: string; thickness: number; directed: boolean; end2Size: number })
  /** Filled even-odd. `points` holds the x and y of each corner in turn. */
  | (Ink & { type: 'polygon'; points: readonly number[] })
  /** A picture file, scaled to fit the world and centred. A whole drawing travels as `clear` and then `image`. */
  | { type: 'image'; bytes: Bytes }
  | { type: 'clear' }

export interface PenUpdate {
  name: string
  /** Signed 32-bit ARGB, for the legend. */
  color: number
  /** 0 line, 1 bar, 2 point. */
  mode: number
  interval: number
  inLegend: boolean
  /** Keep this many of the points that the pen of this name had, then append the columns below. */
  keep: number
  x: number[]
  y: number[]
  colors: number[]
  down: boolean[]
}

/** Sent when anything in a plot has changed. The ranges are final: the browser does no scaling of its own. */
export interface PlotUpdate {
  /** The plot's index among the teacher's widgets. A student's plots are matched by `name` instead. */
  widget: number
  name: string
  xMin: number
  xMax: number
  yMin: number
  yMax: number
  /** Every pen, in order. One that is not listed is gone. */
  pens: PenUpdate[]
}

/** Changes to the scene. The one in a snapshot is whole, and applies to an empty scene. */
export interface Frame {
  /** For the decoder in `view/`. Apply it before the marks. */
  view?: Bytes
  marks?: Mark[]
  plots?: PlotUpdate[]
}

/** The model's shapes, or the default set if it has none. */
export interface Shapes {
  turtles: TurtleShape[]
  links: LinkShape[]
}

/** Keyed by a widget's index in its interface. */
export type ByWidget<T> = Record<number, T>

/** Sliders, switches and inputs hold their value, choosers the chosen value, and monitors their text. */
export type WidgetValues = ByWidget<Literal>

/** A change to an area of text: empty it if `clear`, then append `text`. */
export interface TextChange {
  clear: boolean
  text: string
}

/** The last event on a socket. The client should not reconnect by itself. */
export interface Farewell {
  reason: 'room-closed' | 'model-failed' | 'kicked' | 'reset' | 'replaced' | 'left'
  message: string
}

/** The `data` of a `connect_error` by which the server refuses a socket; the error's `message` is fit to show. */
export interface Refusal {
  reason:
    | 'bad-request'
    | 'no-room'
    | 'forbidden'
    | 'not-an-activity'
    | 'name-taken'
    | 'room-full'
    | 'room-locked'
    /** Try again after these two. */
    | 'too-many-requests'
    | 'unavailable'
}

/** The acknowledgement of an action, for a client that asks for one. */
export type Receipt = { ok: true } | { ok: false; message: string }
