import { type DrawingShapes, fitImage, paintMark, Picture, type WorldGeometry } from '@bale/paint'
import type { Bytes, Mark } from '@bale/protocol'
import { Bitmap } from './bitmap.ts'

/** Twice the picture's pixels keep lines sharp when the view is zoomed or the screen is dense. */
const BEST_RESOLUTION = 2
const LONGEST_SIDE = 2048

/** The layer that pens and stamps draw on. */
export class Drawing {
  /** Absent while nothing is drawn. */
  bitmap?: Bitmap

  private picture?: Picture
  /** Changes wait their turn here while an image is being decoded. */
  private backlog?: Promise<void>

  constructor(
    private readonly shapes: DrawingShapes,
    private readonly onLateChange: () => void,
  ) {}

  /** New bounds clear the drawing; a new patch size rescales it. */
  setGeometry(geometry: WorldGeometry): void {
    this.inTurn(() => {
      const old = this.picture && sameBounds(this.picture.geometry, geometry) ? this.bitmap : undefined
      const picture = (this.picture = new Picture(geometry))
      this.bitmap = undefined
      if (old) this.contextFor(picture).drawImage(old.canvas, 0, 0, picture.width, picture.height)
    })
  }

  add(mark: Mark): void {
    this.inTurn(() => {
      const { picture } = this
      if (mark.type === 'clear' || !picture) this.bitmap = undefined
      else if (mark.type === 'image') return this.addImage(mark.bytes, picture)
      else paintMark(this.contextFor(picture), picture, this.shapes, mark)
      return undefined
    })
  }

  private async addImage(bytes: Bytes, picture: Picture): Promise<void> {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]))
    const { x, y, width, height } = fitImage(image, picture)
    this.contextFor(picture).drawImage(image, x, y, width, height)
    image.close()
  }

  private inTurn(change: () => Promise<void> | void): void {
    const work = this.backlog ? this.backlog.then(change) : change()
    if (!work) return
    const backlog = work
      .catch((error: unknown) => console.warn('A picture on the drawing could not be shown.', error))
      .then(() => {
        if (this.backlog === backlog) this.backlog = undefined
        this.onLateChange()
      })
    this.backlog = backlog
  }

  /** A context in the picture's pixels, for a change that is about to be made. */
  private contextFor({ width, height }: Picture): CanvasRenderingContext2D {
    if (!this.bitmap) {
      const resolution = Math.min(BEST_RESOLUTION, LONGEST_SIDE / Math.max(width, height))
      const { canvas, context } = (this.bitmap = new Bitmap(true))
      this.bitmap.resize(width * resolution, height * resolution)
      context.scale(canvas.width / width, canvas.height / height)
    }
    this.bitmap.version++
    return this.bitmap.context
  }
}

function sameBounds(a: WorldGeometry, b: WorldGeometry): boolean {
  return (
    a.minPxcor === b.minPxcor && a.maxPxcor === b.maxPxcor && a.minPycor === b.minPycor && a.maxPycor === b.maxPycor
  )
}
