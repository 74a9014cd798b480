import type { Model } from '@bale/model'
import type { DrawingMark, ImageFormat, ViewDescription, WorldGeometry } from '@bale/paint'
import type { Browser } from './browser.ts'
import type { Extension } from './extension/define.ts'
import type { InterpreterReply, InterpreterRequest } from './interpreters.ts'
import type { Workspace } from './workspace.ts'
import type { Agent } from './world/agent.ts'

export type { Color, DrawingMark, ImageFormat, ViewDescription, WorldGeometry } from '@bale/paint'

export interface DecodedImage {
  width: number
  height: number
  /** Red, green, blue and alpha for each pixel, row by row from the top. */
  pixels: Uint8Array | Uint8ClampedArray
}

/** Pictures are the host's work: the engine only says what was drawn. */
export interface Graphics {
  /** Called at the start, and whenever the bounds, wrapping or patch size change. */
  setGeometry(geometry: WorldGeometry): void
  draw(mark: DrawingMark): void
  /** The drawing as a PNG file. */
  drawingPng(): Uint8Array
  /** The whole view as a PNG file. */
  viewPng(view: ViewDescription): Uint8Array
  /** @throws Error if the bytes are no picture. */
  decodeImage(bytes: Uint8Array): DecodedImage
  encodeImage(image: DecodedImage, format: ImageFormat): Uint8Array
}

/** The model's folder. Paths are relative to it unless absolute. Failures throw an Error fit to show a user. */
export interface Files {
  /** The user's home folder, where a model may reach real files. */
  home?: string
  /** The path as it should read in messages; equal for two paths that name one file. */
  resolve(path: string): string
  exists(path: string): boolean
  read(path: string): Uint8Array
  write(path: string, bytes: Uint8Array): void
  append(path: string, bytes: Uint8Array): void
  delete(path: string): void
  makeFolder(path: string): void
}

export type Question =
  | { type: 'message' | 'yes-or-no'; text: string }
  | { type: 'input'; text: string; initial?: string }
  | { type: 'one-of'; text: string; choices: string[] }
  | { type: 'file' | 'new-file' | 'directory' }

export interface Mouse {
  x: number
  y: number
  down: boolean
  inside: boolean
}

export type ViewUpdateReason = 'tick' | 'display'

/** The extensions that the operator has installed. A model can name them, and never bring its own. */
export interface ExtensionLibrary {
  names(): readonly string[]
  /** The extension, or the text of its CommonJS bundle; null if there is none of this name. */
  find(name: string): Extension | string | null
}

/** All that a running model can see of the outside. Any call may block, and any may throw `Halt`. */
export interface Host {
  files: Files
  graphics: Graphics
  extensions?: ExtensionLibrary
  /** The teacher's console, with its speakers, cameras and ports. Only a room has it. */
  browser?: Browser
  /** Somewhere for a model that this one opens to draw. Without it, such a model's drawing is not kept. */
  childGraphics?(model: Model): Graphics
  /** Shows a model that this one has opened in a panel, or with null hides it. */
  showChild?(child: Workspace, title: string | null): void
  /** @throws Error where Python and R are not allowed. */
  interpret?(request: InterpreterRequest): InterpreterReply
  /** What is at an http: or https: address. Only a host on the user's own machine has this. */
  download?(url: string): Uint8Array
  /** Opens an agent monitor, whose close-up shows `radius` patches around the agent. */
  inspect?(agent: Agent, radius?: number): void
  stopInspecting?(which: Agent | 'dead'): void
  /** Milliseconds on a monotonic clock. */
  now(): number
  /** Called about every 20 ms while code runs, in the middle of a procedure. Throw `Halt` to stop it. */
  poll(): void
  wait(seconds: number): void
  print(text: string, target: 'command-center' | 'output-widget'): void
  clearOutput(): void
  /** The model has reached a state worth showing. */
  updateView(reason: ViewUpdateReason): void
  /** Text for `input` and the file questions (false if cancelled), a boolean for `yes-or-no`, an index for `one-of`. */
  ask(question: Question): string | boolean | number
  mouse(): Mouse
  beep(): void
  /** Makes a function of generated source, in the engine's own realm: calls across realms are never inlined. */
  compileFunction(parameters: string[], body: string): (...inputs: unknown[]) => unknown
}
