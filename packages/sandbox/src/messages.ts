/** What passes between a sandbox and its parent. The child always speaks first, and every request gets one reply. */
import type { DecodedImage, Files, ImageFormat } from '@bale/engine'
import type { InterpreterReply, InterpreterRequest } from '@bale/engine/interpreters'
import type { Literal, Widget } from '@bale/model'
import type { ViewDescription, WorldGeometry } from '@bale/paint'
import type {
  ChildUpdate,
  ConsoleState,
  DeviceBatch,
  DeviceReport,
  Diagnostic,
  Draft,
  DraftProblem,
  Farewell,
  Frame,
  Logger,
  RoomControls,
  Shapes,
  StudentUpdate,
  TeacherAction,
  TeacherUpdate,
  Transfer,
} from '@bale/protocol'
import type { ControlCall, ControlOutcome } from '@bale/protocol/control'
import type { MarkBatch } from './drawing/mark-batch.ts'
import type { ReplayInput } from './experiments/messages.ts'

/** Unlike a name, a seat's number is never used again, so a late message cannot reach the wrong student. */
export type SeatId = number

/** What the teacher does to the room and its people. The model hears only of the effects. */
export type RoomAction = Extract<
  TeacherAction,
  { type: 'kick' | 'rename' | 'lock' | 'pause-input' | 'reset-class' | 'practice' | 'log' | 'record' }
>

/** Asks the sandbox to run an edited model in place of its own. Send the next only after this one's outcome. */
export interface EditInput {
  type: 'edit'
  revision: number
  source: ModelSource
}

/** After recompiling, frames begin anew, so every viewer needs a snapshot. */
export type EditOutcome = { revision: number } & (
  { model: OpenedModel; recompiled: boolean } | { problem: DraftProblem }
)

/** `name` is the imported file's, or that of the plot to export. An export sends no bytes. */
export interface TransferRequest {
  what: Transfer
  name: string
  bytes: Uint8Array
}

export type TransferInput = TransferRequest & { type: 'transfer'; id: number; patienceMs: number }
export type TransferOutcome = { bytes: Uint8Array } | { problem: string }

export interface ControlInput {
  type: 'control'
  id: number
  call: ControlCall
}

export type SeatInput =
  | { type: 'enter'; seat: SeatId; name: string }
  | { type: 'exit'; seat: SeatId }
  | { type: 'rename-seat'; seat: SeatId; name: string }
  /** Already checked against the client interface. */
  | { type: 'student-message'; seat: SeatId; widget: number; tag: string; value: Literal }

/** From the console that has the devices. With no report, they have moved to this page, or with 0 to none. */
export interface BrowserInput {
  type: 'browser'
  page: number
  report?: DeviceReport
}

export type SandboxInput =
  | BrowserInput
  | EditInput
  | ReplayInput
  | TransferInput
  | ControlInput
  | Exclude<TeacherAction, RoomAction>
  | SeatInput
  | { type: 'log'; loggers: Logger[] }
  /** Asks for one as soon as the running pass has ended. */
  | { type: 'checkpoint' }
  /** Monitors are not worked out while no console is open. */
  | { type: 'teacher-present'; present: boolean }
  | { type: 'snapshot'; teacher: boolean; seats: SeatId[] }

/** A model as text. Its `includes` take the place of the files at those paths in its folder. */
export type ModelSource = Pick<Draft, 'fileName' | 'text' | 'includes'>

export interface OpenedModel {
  /** What is running, with old code converted. It is for editors, and no part of a snapshot. */
  source: ModelSource
  conversionNotes: string[]
  info: string
  modelCode: string
  /** Whether the model has a system dynamics diagram. */
  hasDiagram?: boolean
  widgets: Widget[]
  clientWidgets: Widget[]
  shapes: Shapes
}

/** What to leave out after a crash, in case it was the cause. */
export interface Caution {
  /** Students' text that the model has yet to read. */
  dropText: boolean
  liftButtons: boolean
}

/** How a process is to begin its model. */
export interface Launch {
  includes?: ModelSource['includes']
  /** From a checkpoint. Without it the model begins with `startup`. */
  session: Uint8Array | null
  caution: Caution
  memoryMb: number
}

export interface OpenFailure {
  error: 'not-a-model' | 'compile-error' | 'model-failed'
  message: string
  diagnostic?: Diagnostic
}

/** The part of the console that the model decides. */
export type ModelState = Omit<ConsoleState, 'students' | 'files' | keyof RoomControls>

export interface Changes {
  teacher?: TeacherUpdate
  /** For every student. */
  classFrame?: Frame
  students?: [SeatId, StudentUpdate][]
  /** Seats that the model has ended. */
  dismissed?: [SeatId, Farewell][]
}

/** The state after all changes so far. */
export interface Snapshot {
  teacher?: ModelState & { frame: Frame; children?: ChildUpdate[]; output: string; commandCenter: string }
  mirrorView: boolean
  classFrame: Frame
  students: [SeatId, StudentUpdate][]
}

export type DrawingEvent =
  | { type: 'geometry'; geometry: WorldGeometry }
  | { type: 'clear-drawing' }
  | { type: 'marks'; batch: MarkBatch; endsInPicture?: boolean }

export type SandboxEvent =
  | { type: 'opened'; model: OpenedModel }
  | { type: 'refused'; failure: OpenFailure }
  | { type: 'edited'; outcome: EditOutcome }
  | { type: 'controlled'; id: number; outcome: ControlOutcome }
  | { type: 'transferred'; id: number; outcome: TransferOutcome }
  /** `session` is null if the world is too large. */
  | { type: 'checkpoint'; session: Uint8Array | null; seatInputsHeard: number }
  /** Each a `LogEvent` in JSON. */
  | { type: 'log'; lines: string[] }
  /** `viewUpdated` says that the marks so far are due to be shown. */
  | { type: 'changes'; changes: Changes; viewUpdated: boolean; mirrorView: boolean }
  | { type: 'snapshot'; snapshot: Snapshot }
  | { type: 'devices'; batch: DeviceBatch }
  | DrawingEvent

/** What the child cannot do for itself. */
export interface ParentServices extends Omit<Files, 'resolve' | 'home'> {
  modelFile(): { name: string; bytes: Uint8Array }
  launch(): Launch
  interpret(request: InterpreterRequest): InterpreterReply
  extensionNames(): string[]
  extensionBundle(name: string): string | null
  encodeImage(image: DecodedImage, format: ImageFormat): Uint8Array
  drawingPng(): Uint8Array
  viewPng(view: ViewDescription): Uint8Array
  decodeImage(bytes: Uint8Array): DecodedImage
  checkImage(bytes: Uint8Array): void
}

export type ChildRequest =
  /** Answered with the inputs so far: after `waitMs`, or sooner if one of them is urgent. */
  | { type: 'exchange'; events: SandboxEvent[]; waitMs: number; residentBytes: number }
  | { type: 'call'; service: keyof ParentServices; inputs: unknown[] }

export type CallResult = { value: unknown } | { error: string }
