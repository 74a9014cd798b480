/** A lesson as the teacher saw it, in segments. Each starts with the whole screen, so a player can seek. */
import type { Widget } from '@bale/model'
import type { Shapes } from './scene.ts'
import type { TeacherUpdate } from './teacher.ts'

export interface RecordingIndex {
  title: string
  /** Time in a recording runs only while recording is on. */
  durationMs: number
  /** When each segment starts, in order. The last one grows while recording is on. */
  segmentStarts: number[]
}

/** The fields of the console that a recording keeps. */
export const RECORDED_FIELDS = ['frame', 'values', 'sliderBounds', 'pressed', 'ticks', 'output'] as const

export interface RecordedStep {
  timeMs: number
  update: Pick<TeacherUpdate, (typeof RECORDED_FIELDS)[number]>
}

export interface RecordedSegment {
  widgets: Widget[]
  shapes: Shapes
  /** The first is whole, and applies to an empty screen. */
  steps: RecordedStep[]
}

/** A segment is JSON Lines: its widgets and shapes, then a step a line. Bytes are written `{ base64 }`. */
export function parseSegment(text: string): RecordedSegment {
  const [head, ...steps] = text.trimEnd().split('\n')
  return {
    ...(JSON.parse(head) as Omit<RecordedSegment, 'steps'>),
    steps: steps.map((line) => JSON.parse(line, reviveBytes) as RecordedStep),
  }
}

/** Browsers and Node both have it. */
declare function atob(base64: string): string

function reviveBytes(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('base64' in value)) return value
  return Uint8Array.from(atob(String(value.base64)), (character) => character.charCodeAt(0))
}
