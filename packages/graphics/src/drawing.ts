import {
  type Bitmap,
  type DrawingMark,
  type DrawingShapes,
  Picture,
  type WorldGeometry,
  blankBitmap,
  scaleToFit,
  stretch,
} from '@bale/paint'
import { drawCentered } from '@bale/raster'
import { MAX_PIXELS, decodeImage } from './images.ts'
import { MarkQueue } from './mark-queue.ts'
import { Sheet } from './sheet.ts'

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
  private sheet: Sheet | undefined
  private readonly shapes: DrawingShapes
  private readonly maxQueuedBytes: number

  constructor(shapes: DrawingShapes, maxQueuedBytes: number) {
    this.shapes = shapes
    this.maxQueuedBytes = maxQueuedBytes
  }

  get isBlank(): boolean {
    return this.sheet === undefined && this.queue.bytes === 0
  }

  /** New bounds clear the drawing; a new patch size rescales it. */
  setGeometry(geometry: WorldGeometry): void {
    const picture = pictureWithinLimit(geometry)
    const hasChanged = (key: keyof WorldGeometry): boolean => picture.geometry[key] !== this.picture.geometry[key]
    if ((['minPxcor', 'maxPxcor', 'minPycor', 'maxPycor'] as const).some(hasChanged)) this.clear()
    if (!this.isBlank && (['patchSize', 'wrapX', 'wrapY'] as const).some(hasChanged)) {
      const old = this.painted()
      const isSameSize = old.width === picture.width && old.height === picture.height
      this.sheet = new Sheet(isSameSize ? old : stretch(old, picture), picture, this.shapes)
    }
    this.picture = picture
  }

  add(mark: DrawingMark): void {
    if (mark.type === 'clear') {
      this.clear()
    } else if (mark.type === 'image') {
      const image = scaleToFit(decodeImage(mark.bytes), this.picture.width, this.picture.height)
      drawCentered(this.painted(), image)
    } else {
      this.queue.add(mark)
      if (this.queue.bytes > this.maxQueuedBytes) this.painted()
    }
  }

  /** The pixels, with every mark so far on them. */
  painted(): Bitmap {
    this.sheet ??= new Sheet(blankBitmap(this.picture), this.picture, this.shapes)
    const marks = this.queue
    this.queue = new MarkQueue()
    marks.paintWith(this.sheet)
    return this.sheet.bitmap
  }

  private clear(): void {
    this.queue = new MarkQueue()
    this.sheet = undefined
  }
}

/** The longest side that a canvas may have. */
const MAX_SIDE = 32_000

/** A world too large for one picture gets smaller patches: drawing must not fail a model that never looks at it. */
function pictureWithinLimit(geometry: WorldGeometry): Picture {
  const { width, height } = new Picture(geometry)
  const shrink = Math.min(1, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height))
  return new Picture({ ...geometry, patchSize: geometry.patchSize * shrink })
}
