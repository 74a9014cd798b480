/** Where a widget sits on its interface, in pixels. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface WidgetBase extends Box {
  /** NetLogo 7's further attributes, such as a note's dark colours. Absent if they are those of a NetLogo 6 widget. */
  extraAttributes?: Record<string, string>
}

export type AgentKindName = 'observer' | 'turtle' | 'patch' | 'link'

/** A value that can be written as a NetLogo literal. */
export type Literal = number | string | boolean | readonly Literal[]

export interface WorldBounds {
  minPxcor: number
  maxPxcor: number
  minPycor: number
  maxPycor: number
}

export interface ViewWidget extends WidgetBase, WorldBounds {
  type: 'view'
  patchSize: number
  wrapX: boolean
  wrapY: boolean
  fontSize: number
  updateMode: 'continuous' | 'ticks'
  showTickCounter: boolean
  tickCounterLabel: string | null
  frameRate: number
  /** Present in 3D models only. */
  depth?: { minPzcor: number; maxPzcor: number; wrapZ: boolean }
}

export interface ButtonWidget extends WidgetBase {
  type: 'button'
  label: string | null
  code: string
  forever: boolean
  agentKind: AgentKindName
  actionKey: string | null
  disabledUntilTicks: boolean
}

/** On a client interface, `variable` is the HubNet tag; the same holds for switches, choosers and inputs. */
export interface SliderWidget extends WidgetBase {
  type: 'slider'
  label: string | null
  variable: string
  /** `min`, `max` and `step` are reporter source text. */
  min: string
  max: string
  step: string
  value: number
  units: string | null
  vertical: boolean
}

export interface SwitchWidget extends WidgetBase {
  type: 'switch'
  label: string | null
  variable: string
  on: boolean
}

export interface ChooserWidget extends WidgetBase {
  type: 'chooser'
  label: string | null
  variable: string
  choices: Literal[]
  selected: number
}

export interface InputWidget extends WidgetBase {
  type: 'input'
  variable: string
  inputType: 'number' | 'color' | 'string' | 'reporter' | 'commands'
  value: number | string
  multiline: boolean
}

export interface MonitorWidget extends WidgetBase {
  type: 'monitor'
  label: string | null
  code: string
  precision: number
  /** NetLogo 7 only. */
  units?: string
  fontSize: number
}

export interface NoteWidget extends WidgetBase {
  type: 'note'
  text: string
  fontSize: number
  /** A NetLogo colour number. */
  color: number
  transparent: boolean
}

export interface OutputWidget extends WidgetBase {
  type: 'output'
  fontSize: number
}

export interface PlotPen {
  name: string
  interval: number
  /** 0 line, 1 bar, 2 point. */
  mode: number
  /** Signed 32-bit ARGB. */
  color: number
  inLegend: boolean
  setupCode: string
  updateCode: string
}

export interface PlotWidget extends WidgetBase {
  type: 'plot'
  name: string
  xLabel: string | null
  yLabel: string | null
  xMin: number
  xMax: number
  yMin: number
  yMax: number
  autoScaleX: boolean
  autoScaleY: boolean
  showLegend: boolean
  setupCode: string
  updateCode: string
  pens: PlotPen[]
}

export type Widget =
  | ViewWidget
  | ButtonWidget
  | SliderWidget
  | SwitchWidget
  | ChooserWidget
  | InputWidget
  | MonitorWidget
  | NoteWidget
  | OutputWidget
  | PlotWidget
