import type { DecodedImage, ImageFormat } from '@bale/engine'
import type { ViewDescription, WorldGeometry } from '@bale/paint'
import type { Mark, Shapes } from '@bale/protocol'
import { MEGABYTE } from '../limits.ts'
import type { DrawingEvent } from '../messages.ts'
import { type MarkBatch, readMarkBatch } from './mark-batch.ts'
import { type DrawingState, Painter } from './painter.ts'

/** About a thousand lines. More than this in one frame goes to viewers as a picture instead. */
const MAX_LIVE_BYTES = 64 * 1024
/** Past this, marks are painted into the base picture, which keeps snapshots small. */
const MAX_KEPT_BYTES = 256 * 1024
/** Past this, the model waits for the painter. */
const MAX_BACKLOG_BYTES = 16 * MEGABYTE
/** Each travels as an attachment, and a Socket.IO client hangs up on an event with more than ten. */
const MAX_PICTURES = 3
const MIN_REPAINT_INTERVAL_MS = 200

const BOUNDS = ['minPxcor', 'maxPxcor', 'minPycor', 'maxPycor'] as const

export type SavedDrawing = Omit<DrawingState, 'shapes'>

/** A room's drawing, as a base picture and the marks since. A room that draws little never starts a painter. */
export class Drawing {
  shapes: Shapes = { turtles: [], links: [] }
  geometry: WorldGeometry | null = null
  private base: Uint8Array | null = null
  private shown: MarkBatch[] = []
  private unshown: MarkBatch[] = []
  /** True if viewers must start again from the base. */
  private baseIsNew = false
  private readonly pictures = new WeakSet<MarkBatch>()
  private clears = 0
  private repainting: Promise<void> | null = null
  private readonly painter: Painter

  constructor(
    memoryMb: number,
    private readonly onNewBase: () => void,
  ) {
    this.painter = new Painter(memoryMb)
  }

  record(event: DrawingEvent): void {
    if (event.type === 'marks') {
      this.unshown.push(event.batch)
      if (event.endsInPicture) this.pictures.add(event.batch)
      this.repaintIfLarge()
    } else if (event.type === 'geometry') {
      if (BOUNDS.some((bound) => event.geometry[bound] !== this.geometry?.[bound])) this.clear()
      this.geometry = event.geometry
    } else {
      this.clear()
    }
  }

  /** What brings viewers up to date, as far as is cheap now. */
  takeNewMarks(): Mark[] {
    const marks: Mark[] = this.baseIsNew ? [{ type: 'clear' }, ...this.baseMarks()] : []
    this.baseIsNew = false
    if (this.isFlooded) return marks
    const batches = this.unshown.splice(0)
    this.shown.push(...batches)
    this.repaintIfLarge()
    return marks.concat(batches.flatMap(readMarkBatch))
  }

  /** What viewers have been shown, for a newcomer. */
  shownMarks(): Mark[] {
    return this.baseMarks().concat(this.shown.flatMap(readMarkBatch))
  }

  async caughtUp(): Promise<void> {
    while (this.repainting && sizeOf(this.unshown) > MAX_BACKLOG_BYTES) await this.repainting
  }

  png(): Promise<Uint8Array> {
    return this.painter.run('drawingPng', this.stateWith(this.unshown))
  }

  viewPng(view: ViewDescription): Promise<Uint8Array> {
    return this.painter.run('viewPng', this.stateWith(this.unshown), view)
  }

  encodeImage(image: DecodedImage, format: ImageFormat): Promise<Uint8Array> {
    return this.painter.run('encodeImage', image, format)
  }

  decodeImage(bytes: Uint8Array): Promise<DecodedImage> {
    return this.painter.run('decodeImage', bytes)
  }

  save(): SavedDrawing {
    const { geometry, base, batches } = this.stateWith(this.unshown)
    return { geometry, base, batches }
  }

  /** Viewers need a snapshot afterwards. */
  restore(saved: SavedDrawing | null): void {
    this.clear()
    this.baseIsNew = false
    if (!saved) return
    this.geometry = saved.geometry
    this.base = saved.base
    this.shown = [...saved.batches]
  }

  close(): void {
    this.clear()
    this.painter.close()
  }

  /** Whether the unshown marks must reach viewers as part of a new base. */
  private get isFlooded(): boolean {
    const pictures = (batches: MarkBatch[]): number => batches.filter((batch) => this.pictures.has(batch)).length
    const newPictures = pictures(this.unshown)
    return (
      sizeOf(this.unshown) > MAX_LIVE_BYTES || (newPictures > 0 && newPictures + pictures(this.shown) > MAX_PICTURES)
    )
  }

  private baseMarks(): Mark[] {
    return this.base ? [{ type: 'image', bytes: this.base }] : []
  }

  private stateWith(later: MarkBatch[]): DrawingState {
    return { shapes: this.shapes, geometry: this.geometry, base: this.base, batches: [...this.shown, ...later] }
  }

  private clear(): void {
    this.baseIsNew ||= this.base !== null || this.shown.length > 0
    this.base = null
    this.shown = []
    this.unshown = []
    this.clears++
  }

  private repaintIfLarge(): void {
    if (this.repainting) return
    const flooded = this.isFlooded
    if (!flooded && sizeOf(this.shown) <= MAX_KEPT_BYTES) return
    this.repainting = this.repaint(flooded ? this.unshown : []).then(() => {
      this.repainting = null
      this.repaintIfLarge()
    })
  }

  private async repaint(unshown: MarkBatch[]): Promise<void> {
    const { clears } = this
    const shownCount = this.shown.length
    const unshownCount = unshown.length
    const interval = new Promise((resolve) => setTimeout(resolve, MIN_REPAINT_INTERVAL_MS))
    // Marks that cannot be painted are dropped, or they would pile up for ever.
    const base = await this.painter.run('drawingPng', this.stateWith(unshown)).catch(() => this.base)
    if (clears === this.clears) {
      this.base = base
      this.shown.splice(0, shownCount)
      this.unshown.splice(0, unshownCount)
      this.baseIsNew ||= unshownCount > 0
      if (unshownCount > 0) this.onNewBase()
    }
    await interval
  }
}

function sizeOf(batches: MarkBatch[]): number {
  return batches.reduce((size, batch) => size + batch.length, 0)
}
