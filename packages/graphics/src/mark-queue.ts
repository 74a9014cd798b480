import { type Color, type ShapeMark, colorToRgb, toRgba } from '@bale/paint'

type Line = Extract<ShapeMark, { type: 'line' }>
type Stamp = Exclude<ShapeMark, Line>

/** Takes the marks of a queue. Coordinates are the world's, and colours are 0xRRGGBBAA. */
export interface MarkPainter {
  drawLine(x1: number, y1: number, x2: number, y2: number, width: number, rgba: number): void
  eraseLine(x1: number, y1: number, x2: number, y2: number, width: number): void
  stamp(mark: Stamp): void
}

/** Two ends, the width (negative to erase) and the colour. The last bit of an end can decide its pixel. */
const LINE_FIELDS = 6
const LINE_BYTES = LINE_FIELDS * Float64Array.BYTES_PER_ELEMENT
const LINES_PER_CHUNK = 1024
/** About what a stamp's object takes on the heap. */
const STAMP_BYTES = 256

/** Marks that wait to be painted, in order. Lines come by the million, so they are packed into typed arrays. */
export class MarkQueue {
  private readonly chunks: Float64Array[] = []
  private lineCount = 0
  private readonly stamps: { linesBefore: number; mark: Stamp }[] = []

  get bytes(): number {
    return this.lineCount * LINE_BYTES + this.stamps.length * STAMP_BYTES
  }

  add(mark: ShapeMark): void {
    if (mark.type === 'line') this.addLine(mark)
    else this.stamps.push({ linesBefore: this.lineCount, mark })
  }

  paintWith(painter: MarkPainter): void {
    let next = 0
    for (const { linesBefore, mark } of this.stamps) {
      this.paintLines(painter, next, linesBefore)
      painter.stamp(mark)
      next = linesBefore
    }
    this.paintLines(painter, next, this.lineCount)
  }

  private addLine(line: Line): void {
    const at = (this.lineCount++ % LINES_PER_CHUNK) * LINE_FIELDS
    if (at === 0) this.chunks.push(new Float64Array(LINES_PER_CHUNK * LINE_FIELDS))
    const chunk = this.chunks[this.chunks.length - 1]
    const width = Math.max(1, line.width)
    chunk[at] = line.x1
    chunk[at + 1] = line.y1
    chunk[at + 2] = line.x2
    chunk[at + 3] = line.y2
    chunk[at + 4] = line.erase ? -width : width
    chunk[at + 5] = packRgba(line.color)
  }

  private paintLines(painter: MarkPainter, from: number, to: number): void {
    for (let index = from; index < to; index++) {
      const chunk = this.chunks[Math.floor(index / LINES_PER_CHUNK)]
      const at = (index % LINES_PER_CHUNK) * LINE_FIELDS
      const width = chunk[at + 4]
      if (width < 0) painter.eraseLine(chunk[at], chunk[at + 1], chunk[at + 2], chunk[at + 3], -width)
      else painter.drawLine(chunk[at], chunk[at + 1], chunk[at + 2], chunk[at + 3], width, chunk[at + 5] | 0)
    }
  }
}

function packRgba(color: Color): number {
  if (typeof color === 'number') return (colorToRgb(color) << 8) | 255
  const [red, green, blue, alpha] = toRgba(color)
  return (red << 24) | (green << 16) | (blue << 8) | alpha
}
