import * as z from 'zod/mini'

export interface FrameSize {
  width: number
  height: number
}

export type SourceMessage =
  /** Answered with their names. */
  | { type: 'cameras' }
  | { type: 'open-camera'; index: number }
  | { type: 'open-movie'; bytes: Uint8Array }
  | { type: 'close' | 'start' | 'stop' | 'hide-player' }
  | { type: 'set-time'; seconds: number }
  | { type: 'show-player'; size: FrameSize | null }
  /** Answered with a PNG. */
  | { type: 'capture'; size: FrameSize | null }

export type RecorderMessage =
  /** Answered with a PNG. */
  | { type: 'picture-interface'; viewPng: Uint8Array }
  /** Answered with whether this browser can encode. */
  | { type: 'begin-movie'; size: FrameSize; framesPerSecond: number }
  | { type: 'add-frames'; pngs: Uint8Array[] }
  /** Answered with an MP4. */
  | { type: 'end-movie' }

export type VidMessage = SourceMessage | RecorderMessage

export const vidStatus = z.enum(['inactive', 'stopped', 'playing'])
export type VidStatus = z.infer<typeof vidStatus>
