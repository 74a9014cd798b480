import type { Box, LinkShape, TurtleShape } from '@bale/model'
import type { LinkPose, Point, TurtlePose } from '@bale/paint'
import type { Size } from '../layout/boxes.ts'
import type { Bitmap } from './bitmap.ts'

export interface Surface extends Size {
  /** Device pixels to a CSS pixel. */
  resolution: number
  /** The labels' font, as CSS. */
  font: string
}

export interface Spotlight {
  centres: Point[]
  radius: number
  dimsTheRest: boolean
}

/** Puts things on the screen, each over the last, in CSS pixels. Colours are packed as in view frames. */
export interface Brush {
  readonly canvas: HTMLCanvasElement
  begin(surface: Surface): void
  bitmap(bitmap: Bitmap, box: Box): void
  link(shape: LinkShape, pose: LinkPose): void
  turtle(shape: TurtleShape, pose: TurtlePose, color: number): void
  /** One line, starting at the left end of its baseline. */
  text(text: string, start: Point, color: number): void
  spotlight(spotlight: Spotlight): void
  end(): void
  destroy(): void
}
