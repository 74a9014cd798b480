import { type LinkShape, type TurtleShape, defaultLinkShapes, defaultTurtleShapes } from '@bale/model'
import type { Bitmap, DrawingMark, DrawingShapes, ImageFormat, ViewDescription, WorldGeometry } from '@bale/paint'
import { encodePng } from '@bale/raster'
import { Drawing } from './drawing.ts'
import { encodeImage } from './encode-image.ts'
import { decodeImage } from './images.ts'
import { toPng } from './libraries.ts'
import { paintView } from './view.ts'

export interface CanvasGraphicsOptions {
  /** The model's shapes, so a whole `Model` will do for these options. None means the default set. */
  turtleShapes?: TurtleShape[]
  linkShapes?: LinkShape[]
  /**
   * How much memory unpainted marks may take; a line takes 48 bytes. The default suits a process that runs one model.
   * A server should pass little, say 100 kB, since painting a full queue blocks it.
   */
  maxQueuedBytes?: number
}

/** The engine's `Graphics`, and what a room needs besides. */
export interface CanvasGraphics {
  setGeometry(geometry: WorldGeometry): void
  /** @throws Error if an image mark holds no image. */
  draw(mark: DrawingMark): void
  /** Whether nothing has been drawn since the drawing was last cleared. */
  isDrawingBlank(): boolean
  drawingPng(): Uint8Array
  viewPng(view: ViewDescription): Uint8Array
  /** @throws Error if the bytes are no image, or one of more than `MAX_PIXELS`. */
  decodeImage(bytes: Uint8Array): Bitmap
  encodeImage(image: Bitmap, format: ImageFormat): Uint8Array
}

const DEFAULT_QUEUE_BYTES = 256 * 1024 * 1024

export function createCanvasGraphics(options: CanvasGraphicsOptions = {}): CanvasGraphics {
  const shapes: DrawingShapes = {
    turtle: shapeFinder(options.turtleShapes, defaultTurtleShapes),
    link: shapeFinder(options.linkShapes, defaultLinkShapes),
  }
  const drawing = new Drawing(shapes, options.maxQueuedBytes ?? DEFAULT_QUEUE_BYTES)
  return {
    setGeometry: (geometry) => drawing.setGeometry(geometry),
    draw: (mark) => drawing.add(mark),
    isDrawingBlank: () => drawing.isBlank,
    drawingPng: () => encodePng(drawing.painted()),
    viewPng: (view) => toPng(paintView(view, drawing, shapes)),
    decodeImage,
    encodeImage,
  }
}

/** An unknown name gives the shape called "default". */
function shapeFinder<Shape extends { name: string }>(
  own: Shape[] | undefined,
  defaults: Shape[],
): (name: string) => Shape {
  const byName = new Map((own?.length ? own : defaults).map((shape) => [shape.name, shape]))
  const fallback = byName.get('default') ?? defaults[0]
  return (name) => byName.get(name) ?? fallback
}
