import type { DecodedImage, Graphics, ImageFormat } from '@bale/engine'
import type { DrawingMark, ViewDescription, WorldGeometry } from '@bale/paint'
import type { Shapes } from '@bale/protocol'
import { MarkBatchWriter, type MarkBatch } from '../../drawing/mark-batch.ts'
import type { DrawingState } from '../../drawing/painter.ts'
import { MEGABYTE } from '../../limits.ts'
import { callParent } from './parent.ts'

/** About a million lines. */
const MAX_KEPT_BYTES = 64 * MEGABYTE

/** Few runs ever look at what they draw, so marks are only kept, and painted if one asks for a picture. */
export class KeptDrawing implements Graphics {
  shapes: Shapes = { turtles: [], links: [] }
  private geometry: WorldGeometry | null = null
  private readonly marks = new MarkBatchWriter()
  private batches: MarkBatch[] = []
  private keptBytes = 0

  setGeometry(geometry: WorldGeometry): void {
    this.geometry = { ...geometry }
  }

  draw(mark: DrawingMark): void {
    if (mark.type === 'clear') {
      this.marks.clear()
      this.batches = []
      this.keptBytes = 0
    } else if (this.keptBytes <= MAX_KEPT_BYTES) {
      // A file that is no picture must fail now, in the command that named it.
      if (mark.type === 'image') this.decodeImage(mark.bytes)
      this.marks.add(mark)
      if (this.marks.isFull || mark.type === 'image') this.keepMarks()
    }
  }

  drawingPng(): Uint8Array {
    return callParent('drawingPng', this.state())
  }

  viewPng(view: ViewDescription): Uint8Array {
    return callParent('viewPng', this.state(), view)
  }

  decodeImage(bytes: Uint8Array): DecodedImage {
    return callParent('decodeImage', bytes)
  }

  encodeImage(image: DecodedImage, format: ImageFormat): Uint8Array {
    return callParent('encodeImage', image, format)
  }

  private keepMarks(): void {
    const batch = this.marks.take()
    this.batches.push(batch)
    this.keptBytes += batch.length
  }

  private state(): DrawingState {
    if (!this.marks.isEmpty) this.keepMarks()
    if (this.keptBytes > MAX_KEPT_BYTES) throw new Error('The run has drawn too much for its drawing to be exported.')
    return { shapes: this.shapes, geometry: this.geometry, base: null, batches: this.batches }
  }
}
