import { type DrawingMark, type DrawingShapes, Picture, type WorldGeometry, fitImage, paintMark } from '@bale/paint'
import type { SKRSContext2D } from '@napi-rs/canvas'
import { MAX_PIXELS, decodeImage } from './images.ts'
import { MarkQueue } from './mark-queue.ts'
import { blankCanvas, canvasOf } from './libraries.ts'

const ONE_PATCH: WorldGeometry = {
  minPxcor: 0,
  maxPxcor: 0,
  minPycor: 0,
  maxPycor: 0,
  patchSize: 1,
  wrapX: false,
  wrapY: false,
}

/** A world's drawing. Marks are only queued until someone asks for pixels or the queue is full. */
export class Drawing {
  picture = new Picture(ONE_PATCH)
  private queue = new MarkQueue()
  private canvas: SKRSContext2D | undefined
  private readonly shapes: DrawingShapes
  private readonly maxQueuedBytes: number

  constructor(shapes: DrawingShapes, maxQueuedBytes: number) {
    this.shapes = shapes
    this.maxQueuedBytes = maxQueuedBytes
  }

  get isBlank(): boolean {
    return this.canvas === undefined && this.queue.bytes === 0
  }

  /** New bounds clear the drawing; a new patch size rescales it. */
  setGeometry(geometry: WorldGeometry): void {
    const picture = pictureWithinLimit(geometry)
    const hasChanged = (key: keyof WorldGeometry): boolean => picture.geometry[key] !== this.picture.geometry[key]
    if ((['minPxcor', 'maxPxcor', 'minPycor', 'maxPycor'] as const).some(hasChanged)) this.clear()
    if (!this.isBlank && (['patchSize', 'wrapX', 'wrapY'] as const).some(hasChanged)) {
      const old = this.painted()
      this.canvas = blankCanvas(picture)
      this.canvas.drawImage(old.canvas, 0, 0, picture.width, picture.height)
    }
    this.picture = picture
  }

  add(mark: DrawingMark): void {
    if (mark.type === 'clear') {
      this.clear()
    } else if (mark.type === 'image') {
      this.paintImage(mark.bytes)
    } else {
      this.queue.add(mark)
      if (this.queue.bytes > this.maxQueuedBytes) settle(this.painted())
    }
  }

  /** The canvas, with every mark so far on it. */
  painted(): SKRSContext2D {
    this.canvas ??= blankCanvas(this.picture)
    const marks = this.queue
    this.queue = new MarkQueue()
    for (const mark of marks) paintMark(this.canvas, this.picture, this.shapes, mark)
    return this.canvas
  }

  private clear(): void {
    this.queue = new MarkQueue()
    this.canvas = undefined
  }

  private paintImage(bytes: Uint8Array): void {
    const image = decodeImage(bytes)
    const source = canvasOf(image)
    const { x, y, width, height } = fitImage(image, this.picture)
    const canvas = this.painted()
    canvas.drawImage(source.canvas, x, y, width, height)
    settle(canvas)
  }
}

/** The canvas library keeps a list of what it was told to draw until a pixel is read. */
function settle(canvas: SKRSContext2D): void {
  canvas.getImageData(0, 0, 1, 1)
}

/** The longest side that a canvas may have. */
const MAX_SIDE = 32_000

/** A world too large for one picture gets smaller patches: drawing must not fail a model that never looks at it. */
function pictureWithinLimit(geometry: WorldGeometry): Picture {
  const { width, height } = new Picture(geometry)
  const shrink = Math.min(1, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height))
  return new Picture({ ...geometry, patchSize: geometry.patchSize * shrink })
}
