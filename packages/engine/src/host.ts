import type { WorldBounds } from '@bale/model'

/** A number from 0 to 140, or a list of red, green, blue and perhaps alpha, each from 0 to 255. */
export type Color = number | readonly number[]

/** A mark on the drawing, in world coordinates. Lines are already split at wrapping edges. */
export type DrawingMark =
  | { type: 'line'; x1: number; y1: number; x2: number; y2: number; color: Color; width: number; erase: boolean }
  | {
      type: 'turtle-stamp'
      x: number
      y: number
      heading: number
      size: number
      shape: string
      color: Color
      lineThickness: number
      erase: boolean
    }
  | {
      type: 'link-stamp'
      x1: number
      y1: number
      /** The image of the second end that is nearest the first, so perhaps beyond a wrapping edge. */
      x2: number
      y2: number
      directed: boolean
      end2Size: number
      shape: string
      color: Color
      thickness: number
      erase: boolean
    }
  | { type: 'image'; bytes: Uint8Array }
  | { type: 'clear' }

export interface WorldGeometry extends WorldBounds {
  patchSize: number
  wrapX: boolean
  wrapY: boolean
}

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
  viewPng(): Uint8Array
  /** @throws Error if the bytes are no picture. */
  decodeImage(bytes: Uint8Array): DecodedImage
}

/** The model's folder. Paths are relative to it unless absolute. Failures throw an Error fit to show a user. */
export interface Files {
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
  | { type: 'message' | 'input' | 'yes-or-no'; text: string }
  | { type: 'one-of'; text: string; choices: string[] }
  | { type: 'file' | 'new-file' | 'directory' }

export interface Mouse {
  x: number
  y: number
  down: boolean
  inside: boolean
}

export type ViewUpdateReason = 'tick' | 'display'

/** All that a running model can see of the outside. Any call may block, and any may throw `Halt`. */
export interface Host {
  files: Files
  graphics: Graphics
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
