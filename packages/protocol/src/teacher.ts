/** The console's socket: `io(TEACHER_NAMESPACE, { auth: TeacherAuth })`. */
import type { Widget } from '@bale/model'
import type { Inspection } from './agent-monitors.ts'
import type { ChildUpdate } from './child-models.ts'
import type { RoomControls } from './control-center.ts'
import type { DeviceReport } from './device-report.ts'
import type { DeviceBatch } from './devices.ts'
import type { EditStatus } from './editing.ts'
import type { FileEntry } from './http.ts'
import type { ByWidget, Farewell, Frame, Receipt, Shapes, TextChange, WidgetValues } from './scene.ts'
import type { TeacherAction } from './schemas.ts'

export const TEACHER_NAMESPACE = '/teacher'

export interface JoinLink {
  url: string
  /** The QR code of `url`, as a `data:` URL for an `img`. */
  qr: string
}

export interface SliderBounds {
  min: number
  max: number
  step: number
}

export interface StudentEntry {
  name: string
  /** False while the seat is kept for a dropped connection. */
  connected: boolean
  /** The connection cannot keep up, so this student's screen is behind. */
  slow?: true
  /** A robot that the teacher has added. */
  practice?: true
}

/** The model waits until a teacher sends `answer` or `halt`. */
export type Dialog = { id: number } & (
  | { type: 'message' | 'input' | 'yes-or-no'; text: string }
  | { type: 'one-of'; text: string; choices: string[] }
  | { type: 'file' | 'new-file' | 'directory' }
)

export interface ModelError {
  message: string
  /** NetLogo's call stack, a frame a line; may be empty. */
  stack: string
  /** The button or other widget whose code failed, if any. */
  widget?: number
}

/** In an update, `values` and `sliderBounds` hold only what changed; any other field replaces the old one. */
export interface ConsoleState extends RoomControls, Inspection {
  values: WidgetValues
  sliderBounds: ByWidget<SliderBounds>
  /** The buttons that are down. */
  pressed: number[]
  /** Null until `reset-ticks`. */
  ticks: number | null
  /** True while a Command Center line or `startup` runs. */
  busy: boolean
  /** From -1, the slowest, through 0, the model's frame rate, to 1, as fast as it can go. */
  speed: number
  viewUpdates: boolean
  dialog: Dialog | null
  mirrorView: boolean
  mirrorPlots: boolean
  students: StudentEntry[]
  files: FileEntry[]
}

/** What an edit can change without a new snapshot. */
type Edited = Pick<TeacherSnapshot, 'title' | 'info' | 'widgets' | 'clientWidgets' | 'editing'>

export interface TeacherUpdate extends Partial<ConsoleState>, Partial<Edited> {
  frame?: Frame
  /** The output widget. */
  output?: TextChange
  /** What the model prints, with the echo of each line typed (`observer> …`) and its errors (`ERROR: …`). */
  commandCenter?: TextChange
  /** Runtime errors since the last update. */
  errors?: ModelError[]
  beep?: boolean
  children?: ChildUpdate[]
}

/** Comes first on every connection, and again if the console falls behind. It replaces all that was known. */
export interface TeacherSnapshot extends ConsoleState {
  code: string
  title: string
  /** Addresses for students, the likeliest to work from another machine first. Never empty. */
  joinLinks: JoinLink[]
  /** What was changed to open a model from an older NetLogo, and which widgets are out of order. */
  conversionNotes: string[]
  info: string
  modelCode: string
  /** Whether the model has a system dynamics diagram. */
  hasDiagram?: boolean
  widgets: Widget[]
  /** Empty for an ordinary model, which students cannot join. */
  clientWidgets: Widget[]
  shapes: Shapes
  editing?: EditStatus
  children?: ChildUpdate[]
  frame: Frame
  output: string
  commandCenter: string
  /** Runtime errors that no console has been shown, such as one in `startup`. */
  errors: ModelError[]
}

export interface EventsToTeacher {
  snapshot(snapshot: TeacherSnapshot): void
  update(update: TeacherUpdate): void
  /** Only one console gets these. Null tells it to let go of its devices. */
  devices(batch: DeviceBatch | null): void
  farewell(farewell: Farewell): void
}

export interface EventsFromTeacher {
  /** `page` is that of the batches which this console is getting. */
  device(page: number, report: DeviceReport): void
  action(action: TeacherAction, acknowledge?: (receipt: Receipt) => void): void
}
