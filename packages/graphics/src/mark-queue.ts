import { type Color, type ShapeMark, colorToRgb, toRgba } from '@bale/paint'

type Line = Extract<ShapeMark, { type: 'line' }>

/** Two ends, the width (negative to erase) and the colour, four bytes each. */
const LINE_FIELDS = 6
const LINE_BYTES = LINE_FIELDS * 4
const LINES_PER_CHUNK = 4096
/** About what a stamp's object takes on the heap. */
const STAMP_BYTES = 256

/** Marks that wait to be painted, in order. Lines come by the million, so they are packed into typed arrays. */
export class MarkQueue {
  private readonly chunks: ArrayBuffer[] = []
  private floats = new Float32Array(0)
  private integers = new Int32Array(0)
  private lineCount = 0
  private readonly stamps: { linesBefore: number; mark: ShapeMark }[] = []

  get bytes(): number {
    return this.lineCount * LINE_BYTES + this.stamps.length * STAMP_BYTES
  }

  add(mark: ShapeMark): void {
    if (mark.type === 'line') this.addLine(mark)
    else this.stamps.push({ linesBefore: this.lineCount, mark })
  }

  *[Symbol.iterator](): Iterator<ShapeMark> {
    let next = 0
    for (const { linesBefore, mark } of this.stamps) {
      yield* this.lines(next, linesBefore)
      yield mark
      next = linesBefore
    }
    yield* this.lines(next, this.lineCount)
  }

  private addLine(line: Line): void {
    const at = (this.lineCount++ % LINES_PER_CHUNK) * LINE_FIELDS
    if (at === 0) this.startChunk()
    const width = Math.max(1, line.width)
    this.floats[at] = line.x1
    this.floats[at + 1] = line.y1
    this.floats[at + 2] = line.x2
    this.floats[at + 3] = line.y2
    this.floats[at + 4] = line.erase ? -width : width
    this.integers[at + 5] = packRgba(line.color)
  }

  private startChunk(): void {
    const chunk = new ArrayBuffer(LINES_PER_CHUNK * LINE_BYTES)
    this.chunks.push(chunk)
    this.floats = new Float32Array(chunk)
    this.integers = new Int32Array(chunk)
  }

  private *lines(from: number, to: number): Generator<Line> {
    for (let index = from; index < to; index++) {
      const chunk = this.chunks[Math.floor(index / LINES_PER_CHUNK)]
      const offset = (index % LINES_PER_CHUNK) * LINE_BYTES
      const [x1, y1, x2, y2, width] = new Float32Array(chunk, offset, LINE_FIELDS)
      const color = unpackRgba(new Int32Array(chunk, offset, LINE_FIELDS)[5])
      yield { type: 'line', x1, y1, x2, y2, width: Math.abs(width), erase: width < 0, color }
    }
  }
}

function packRgba(color: Color): number {
  if (typeof color === 'number') return (colorToRgb(color) << 8) | 255
  const [red, green, blue, alpha] = toRgba(color)
  return (red << 24) | (green << 16) | (blue << 8) | alpha
}

function unpackRgba(rgba: number): Color {
  return [rgba >>> 24, (rgba >> 16) & 255, (rgba >> 8) & 255, rgba & 255]
}
